import { expect } from 'chai';
import {
  UINavigationController,
  UIPageViewController,
  UITabBarController,
  UITextField,
  UITextView,
  UIView,
  UIViewController,
} from 'uikit-elements';
import { collectGarbage, fixture, nextFrame, tap, type, until } from '../../../harness/index.js';

const root = () => fixture('<ui-view></ui-view>');

describe('a responder that asks to be first before it has a window', () => {
  for (const Class of [UITextField, UITextView]) {
    it(`is first as soon as it has one, if it is a ${Class.name}`, async () => {
      const field = new Class();
      expect(field.becomeFirstResponder()).to.equal(false);
      const parent = root();
      parent.addSubview(field);
      expect(field.isFirstResponder).to.equal(true);
      await type('a');
      expect(field.text).to.equal('a');
      field.removeFromSuperview();
      parent.addSubview(field);
      expect(field.isFirstResponder).to.equal(false);
    });
  }

  for (const [how, withdraw] of Object.entries({
    resignFirstResponder: (field) => field.resignFirstResponder(),
    endEditing: (field) => field.superview.endEditing(true),
    'its delegate': (field) => (field.delegate = { textFieldShouldBeginEditing: () => false }),
  })) {
    it(`is stopped by ${how}`, async () => {
      const [form, field] = [new UIView(), new UITextField()];
      form.addSubview(field);
      field.becomeFirstResponder();
      withdraw(field);
      root().addSubview(form);
      await nextFrame();
      expect(field.isFirstResponder).to.equal(false);
    });
  }

  it('yields to a later request, wherever that lies', () => {
    for (const order of [
      [0, 1],
      [1, 0],
    ]) {
      const form = new UIView();
      const fields = [new UITextField(), new UITextField()];
      const began = [];
      for (const field of fields) {
        field.delegate = { textFieldDidBeginEditing: () => began.push(fields.indexOf(field)) };
        form.addSubview(field);
      }
      for (const index of order) fields[index].becomeFirstResponder();
      root().addSubview(form);
      expect(began).to.eql([order[1]]);
    }
  });

  it('ends an edit that was going on when it asked, but not one that began since', async () => {
    const [old, recent] = fixture('<div><ui-text-field></ui-text-field><input></div>').children;
    const [a, b] = [new UITextField(), new UITextField()];
    old.becomeFirstResponder();
    a.becomeFirstResponder();
    root().addSubview(a);
    expect(a.isEditing).to.equal(true);
    b.becomeFirstResponder();
    await tap(recent);
    root().addSubview(b);
    expect(document.activeElement).to.equal(recent);
  });

  it('is first once it shows, if it arrives hidden and is shown in the same turn', async () => {
    const field = Object.assign(new UITextField(), { isHidden: true });
    field.becomeFirstResponder();
    root().addSubview(field);
    field.isHidden = false;
    await until(() => field.isFirstResponder);
  });

  it('can be collected while it waits', async () => {
    const ref = new WeakRef(new UITextField());
    ref.deref().becomeFirstResponder();
    await collectGarbage();
    expect(ref.deref()).to.equal(undefined);
  });

  const sized = (controller) => {
    controller.style.height = '500px';
    return fixture(controller);
  };
  const present = (style) => (screen, animated) => {
    screen.modalPresentationStyle = style;
    return sized(new UIViewController()).present(screen, { animated });
  };
  const ways = {
    'the root of a stack': (screen) =>
      void sized(new UINavigationController({ rootViewController: screen })),
    pushed: async (screen, animated) => {
      const rootViewController = new UIViewController();
      const stack = sized(new UINavigationController({ rootViewController }));
      await nextFrame();
      await stack.pushViewController(screen, { animated });
    },
    'presented as a sheet': present('pageSheet'),
    'presented in full': present('fullScreen'),
    'a tab': async (screen) => {
      const tabs = sized(new UITabBarController());
      tabs.viewControllers = [new UIViewController(), screen];
      await nextFrame();
      tabs.selectedIndex = 1;
    },
    'a page': async (screen, animated) => {
      const pager = sized(new UIPageViewController());
      await pager.setViewControllers([new UIViewController()], { direction: 'forward' });
      await pager.setViewControllers([screen], { direction: 'forward', animated });
    },
  };
  for (const [way, show] of Object.entries(ways)) {
    for (const moment of ['viewDidLoad', 'viewWillAppear']) {
      for (const animated of [false, true]) {
        it(`may ask in ${moment} of a screen that is ${way}${animated ? ', animated' : ''}`, async () => {
          const log = [];
          const field = new UITextField({ frame: [20, 120, 200, 44] });
          field.delegate = {
            textFieldDidBeginEditing: () => log.push('begin'),
            textFieldDidEndEditing: () => log.push('end'),
          };
          let hasAppeared = false;
          const screen = Object.assign(new UIViewController(), {
            [moment]() {
              this.view.addSubview(field);
              field.becomeFirstResponder();
            },
            viewDidAppear: () => (hasAppeared = true),
          });
          await show(screen, animated);
          await until(() => hasAppeared);
          await type('a');
          expect([field.text, log]).to.eql(['a', ['begin']]);
          expect([scrollX, scrollY]).to.eql([0, 0]);
        });
      }
    }

    it(`may be the controller of a screen that is ${way}`, async () => {
      class Chat extends UIViewController {
        get canBecomeFirstResponder() {
          return true;
        }
        viewDidLoad() {
          this.becomeFirstResponder();
        }
      }
      const chat = new Chat();
      await show(chat, false);
      await until(() => chat.isFirstResponder);
    });
  }
});
