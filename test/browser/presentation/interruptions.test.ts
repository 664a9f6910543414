import { expect } from 'chai';
import {
  UIAlertAction,
  UIAlertController,
  UIPercentDrivenInteractiveTransition,
  UITabBarController,
  UIView,
} from 'uikit-elements';
import { errorsOf, fixture, nextFrame, press, repeatByTouch, until } from '../../harness/index.js';
import { $, app, box, controller, isInert, isShown, log, settled, sheetOf } from './helpers.js';

repeatByTouch();

const animated = { animated: true };

beforeEach(() => void (log.length = 0));

/** Fades the upper view, and ends as much ported code does: by removing the view that lost. */
const fade = (isPresenting) => ({
  transitionDuration: () => 0.1,
  animateTransition(context) {
    const [from, to] = ['from', 'to'].map((forKey) => context.view({ forKey }));
    if (isPresenting) context.containerView.addSubview(to);
    else if (to) context.containerView.insertSubview(to, { belowSubview: from });
    const upper = isPresenting ? to : from;
    upper.alpha = +!isPresenting;
    UIView.animate({
      withDuration: 0.1,
      options: ['curveLinear'],
      animations: () => (upper.alpha = +isPresenting),
      completion() {
        (context.transitionWasCancelled ? to : from)?.removeFromSuperview();
        context.completeTransition(!context.transitionWasCancelled);
      },
    });
  },
});
const fading = (more = {}) => ({
  animationControllerForPresented: () => fade(true),
  animationControllerForDismissed: () => fade(false),
  ...more,
});

describe('a custom presentation', () => {
  it('leaves in the page the screens whose views its animator removes', async () => {
    const a = await app({
      beside:
        '<ui-view-controller id="b" modal-presentation-style="full-screen">B</ui-view-controller>',
    });
    const b = $('b');
    b.transitioningDelegate = fading();
    await a.present(b, animated);
    expect(a.isConnected).to.equal(true);
    await b.dismiss(animated);
    expect([b.isConnected, a.view.isHidden, b.view.isHidden]).to.eql([true, false, false]);
    expect(isInert($('opener'))).to.equal(false);
  });

  it('follows an interaction in, which may take it back', async () => {
    const a = await app();
    const b = controller('b', 'fullScreen');
    const interaction = new UIPercentDrivenInteractiveTransition();
    b.transitioningDelegate = fading({ interactionControllerForPresentation: () => interaction });
    $('opener').focus();
    const arriving = a.present(b, { animated: true, completion: () => log.push('completion') });
    interaction.update(0.25);
    expect(+getComputedStyle(b.view).opacity).to.be.closeTo(0.25, 0.02);
    expect([b.isBeingPresented, b.transitionCoordinator.presentationStyle]).to.eql([
      true,
      'fullScreen',
    ]);
    interaction.cancel();
    expect(await arriving).to.equal(false);
    expect(log.join()).to.equal(
      'a willdisappear,b willappear,b willdisappear,a willappear,b diddisappear,a didappear',
    );
    expect([b.isConnected, a.presentedViewController]).to.eql([false, null]);
    expect(document.activeElement.id).to.equal('opener');

    const again = a.present(b, animated);
    interaction.update(0.5);
    interaction.finish();
    expect(await again).to.equal(true);
    expect([b.view.alpha, box(b.view)]).to.eql([1, [0, 0, 400, 580]]);
  });

  it('gives no view for a presenter that stayed, when a whole stack goes', async () => {
    const { a, b } = await sheetOf({});
    const c = controller('c', 'fullScreen');
    c.transitioningDelegate = fading();
    await b.present(c);
    const leaving = a.dismiss(animated);
    expect(c.transitionCoordinator.view({ forKey: 'to' }) === null).to.equal(true);
    expect(a.parentNode.id).to.equal('screen');
    await leaving;
  });

  it('knows its frame before the screen appears', async () => {
    const a = await app();
    const b = controller('b');
    const frames = [];
    b.viewDidLoad = b.viewWillAppear = () =>
      frames.push(b.presentationController.frameOfPresentedViewInContainerView.minY);
    b.transitioningDelegate = {
      animationControllerForPresented: () => ({
        ...fade(true),
        transitionDuration: (context) => (frames.push(context.finalFrame({ for: b }).minY), 0.1),
      }),
    };
    await a.present(b, animated);
    expect(frames).to.eql([50, 50, 50]);
  });
});

describe('a presentation that is interrupted', () => {
  for (const mark of ['modal-presentation-style="page-sheet"', 'hidden']) {
    it(`takes a second press of Done in a ${mark} screen for nothing`, async () => {
      const a = await app({
        beside: `<ui-view-controller id="b" modal-presentation-style="page-sheet">
          <section id="c" ${mark}><button id="done" command="--dismiss">Done</button></section>
        </ui-view-controller>`,
      });
      await a.present($('b'));
      await $('b').present($('c'));
      $('done').click();
      $('done').click();
      await until(() => !isShown($('c')));
      expect([isShown($('b')), $('b').isBeingDismissed]).to.eql([true, false]);
    });
  }

  it('does not count a screen that waits in its markup as part of it', async () => {
    const a = await app({
      beside: `<ui-view-controller id="b" modal-presentation-style="page-sheet">
        B<ui-alert-controller id="c" message="Hello"></ui-alert-controller>
      </ui-view-controller>`,
    });
    await a.present($('b'));
    await $('c').dismiss();
    expect([isShown($('b')), $('c').presentingViewController === null]).to.eql([true, true]);
  });

  it('ends when its window is removed on the next line', async () => {
    const a = await app();
    const b = controller('b');
    const arriving = a.present(b, animated);
    $('screen').remove();
    await arriving;
    await until(() => !isShown(b));
    expect(log.at(-1)).to.equal('b diddisappear');
  });

  it('ends when its screen is removed from viewWillAppear', async () => {
    const a = await app({ beside: '<section id="b" hidden>B</section>' });
    const b = $('b');
    b.addEventListener('viewwillappear', () => b.remove());
    await a.present(b, animated);
    await a.dismiss();
    expect([b.isConnected, isInert($('opener'))]).to.eql([false, false]);
  });

  it("gives the page back when the page's own dialog, which it is over, closes", async () => {
    const beside = '<dialog id="dialog"><button>Delete</button></dialog>';
    const a = await app({ beside, inWindow: false });
    const b = controller('b');
    $('dialog').showModal();
    await a.present(b);
    $('dialog').close();
    await until(() => !isShown(b));
    expect(isInert($('opener'))).to.equal(false);
  });

  it('goes on leaving when its sheet is asked to animate', async () => {
    const { b, sheet } = await sheetOf({});
    const leaving = b.dismiss(animated);
    const [slide] = b.getAnimations().filter((each) => each.playState === 'running');
    slide.pause();
    slide.currentTime = 100;
    const [, top] = box(b);
    sheet.animateChanges(() => (sheet.prefersGrabberVisible = true));
    for (const each of b.getAnimations()) {
      if (each.playState === 'running') each.currentTime = 300;
    }
    expect(box(b)[1]).to.equal(top);
    slide.finish();
    await leaving;
  });

  it('tells of no dismissal by the user if shouldDismiss has made one itself', async () => {
    const { b, sheet } = await sheetOf({});
    sheet.delegate = {
      presentationControllerShouldDismiss: () => (b.dismiss(), true),
      presentationControllerWillDismiss: () => log.push('will dismiss'),
    };
    await press('Escape');
    expect(log).to.eql(['b willdisappear', 'b diddisappear']);
  });

  it('outlives delegates that throw', async () => {
    const a = await app();
    const b = controller('b');
    const fail = () => {
      throw new Error('Oops');
    };
    b.transitioningDelegate = {
      animationControllerForPresented: fail,
      animationControllerForDismissed: fail,
    };
    b.presentationController.delegate = { presentationControllerShouldDismiss: fail };
    const errors = await errorsOf(async () => {
      await a.present(b, { animated: true, completion: fail });
      await press('Escape');
      await until(() => !isShown(b));
    });
    expect([errors.length, isInert($('opener'))]).to.eql([4, false]);
  });
});

describe('a presentation over a tab that is away', () => {
  async function scene() {
    const [a, other, b] = [controller('a'), controller('other'), controller('b', 'currentContext')];
    const tabs = Object.assign(new UITabBarController(), { viewControllers: [a, other] });
    tabs.style.height = '400px';
    fixture(tabs);
    await until(() => log.includes('a didappear'));
    a.definesPresentationContext = true;
    await a.present(b);
    tabs.selectedIndex = 1;
    await nextFrame(3);
    log.length = 0;
    return { tabs, a, b };
  }

  it('leaves Escape alone', async () => {
    const { b } = await scene();
    document.activeElement.blur();
    await press('Escape');
    expect([isShown(b), b.isBeingDismissed]).to.eql([true, false]);
    await b.dismiss();
  });

  it('has its presenter appear only when that tab comes back', async () => {
    const { tabs, b } = await scene();
    await b.dismiss();
    expect(log.filter((call) => call.startsWith('a '))).to.eql([]);
    tabs.selectedIndex = 0;
    expect(log.filter((call) => call.startsWith('a '))).to.eql(['a willappear', 'a didappear']);
  });
});

describe('an alert', () => {
  it('keeps its own style, whatever it is assigned', async () => {
    const a = await app();
    const alert = new UIAlertController({ title: 'Hello' });
    alert.modalPresentationStyle = 'fullScreen';
    await a.present(alert);
    expect([log, alert.presentationController.presentationStyle]).to.eql([[], 'custom']);
  });

  it('leaves Return to a text area or a button in it', async () => {
    const a = await app();
    const alert = new UIAlertController({ title: 'Note' });
    alert.innerHTML = '<textarea id="note"></textarea><button id="help">Help</button>';
    alert.addAction(Object.assign(new UIAlertAction({ title: 'OK' }), { isPreferred: true }));
    a.present(alert, animated);
    await settled(alert);
    $('help').onclick = () => log.push('help');
    await press('Enter');
    $('help').focus();
    await press('Enter');
    expect([$('note').value, log, alert.isBeingDismissed]).to.eql(['\n', ['help'], false]);
  });
});
