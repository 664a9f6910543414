import { expect } from 'chai';
import {
  UIAlertAction,
  UIAlertController,
  UINavigationController,
  UIPercentDrivenInteractiveTransition,
  UISheetPresentationController,
  UIView,
  inspector,
} from 'uikit-elements';
import {
  click,
  drag,
  emulate,
  errorsOf,
  flick,
  hideKeyboard,
  mouse,
  needs,
  nextFrame,
  press,
  repeatByTouch,
  showKeyboard,
  type,
  until,
  untilStill,
  warningsOf,
} from '../../harness/index.js';
import {
  $,
  CALLS,
  app,
  box,
  controller,
  isInert,
  isShown,
  log,
  settled,
  sheetOf,
  topOf,
  watch,
} from './helpers.js';

repeatByTouch();

beforeEach(() => void (log.length = 0));

describe('presenting', () => {
  for (const [style, hides] of Object.entries({
    fullScreen: true,
    currentContext: true,
    overFullScreen: false,
    overCurrentContext: false,
    pageSheet: false,
    formSheet: false,
  })) {
    it(`makes UIKit's calls for ${style}`, async () => {
      const a = await app();
      const b = controller('b', style);
      const expected = (...calls) => calls.filter((call) => hides || call[0] !== 'a');
      const presenting = a.present(b, { animated: true, completion: () => log.push('done') });
      expect([
        b.isBeingPresented,
        a.presentedViewController.id,
        b.presentingViewController.id,
      ]).to.eql([true, 'b', 'a']);
      expect(await presenting).to.equal(true);
      expect(log.splice(0)).to.eql(
        expected('a willdisappear', 'b willappear', 'b didappear', 'a diddisappear', 'done'),
      );
      expect([!a.view.window, b.view.window.id, b.isBeingPresented]).to.eql([
        hides,
        'screen',
        false,
      ]);
      expect(box(b)).to.eql(/Sheet/.test(style) ? [0, 50, 400, 530] : [0, 0, 400, 580]);
      expect([b.view.safeAreaInsets.top, b.view.safeAreaInsets.bottom]).to.eql([
        /Sheet/.test(style) ? 0 : 40,
        20,
      ]);

      const dismissing = b.dismiss({ animated: true, completion: () => log.push('done') });
      expect(b.isBeingDismissed).to.equal(true);
      await dismissing;
      expect(log).to.eql(
        expected('b willdisappear', 'a willappear', 'a didappear', 'b diddisappear', 'done'),
      );
      expect([b.isConnected, !!a.presentedViewController, !!a.view.window]).to.eql([
        false,
        false,
        true,
      ]);
      expect(document.getAnimations().length).to.equal(0);
    });
  }

  for (const inWindow of [true, false]) {
    it(`makes ${inWindow ? 'its window' : 'the page'} inert, and gives focus back on Escape`, async () => {
      const a = await app({ inWindow });
      const b = controller('b', undefined, '<h1>Edit</h1><input id="field" autofocus>');
      $('opener').focus();
      await a.present(b);
      expect(document.activeElement.id).to.equal('field');
      expect([b.role, b.ariaLabel, b.ariaModal]).to.eql([
        'dialog',
        'Edit',
        inWindow ? null : 'true',
      ]);
      expect(document.querySelector(':popover-open')).to.equal(null);
      expect([isInert($('opener')), isInert($('outside'))]).to.eql([true, !inWindow]);
      $('field').focus();
      await press('Escape');
      await until(() => !b.isConnected);
      expect(document.activeElement.id).to.equal('opener');
      expect(document.querySelectorAll('[inert],[ui-scroll-locked]').length).to.equal(0);
    });
  }

  it('covers only the controller that defines the context, as that resizes', async () => {
    const inside =
      '<ui-view-controller id="part" defines-presentation-context style="height: 200px"><button id="in">In</button></ui-view-controller>';
    await app({ inside });
    const b = controller('b', 'overCurrentContext');
    await $('part').present(b);
    expect(b.presentingViewController.id).to.equal('part');
    expect([isInert($('in')), isInert($('opener'))]).to.eql([true, false]);
    $('part').style.height = '300px';
    await until(() => box(b)[3] === 300);
    expect(box(b)).to.eql(box($('part')));
    await b.dismiss();
  });

  it('presents a navigation controller, and over one', async () => {
    const a = await app({
      inside:
        '<ui-navigation-controller id="nav" defines-presentation-context style="height: 300px"><div>Root</div></ui-navigation-controller>',
    });
    const over = controller('over', 'overCurrentContext');
    await $('nav').present(over);
    expect([box(over), $('nav').viewControllers.length]).to.eql([box($('nav')), 1]);
    await over.dismiss();
    const form = Object.assign(controller('form'), { isModalInPresentation: true });
    const stack = new UINavigationController({ rootViewController: form });
    await a.present(stack);
    expect([form.presentingViewController.id, log.at(-1)]).to.eql(['a', 'form didappear']);
    await press('Escape');
    expect(stack.isBeingDismissed).to.equal(false);
    await form.dismiss();
    expect([stack.isConnected, log.at(-1)]).to.eql([false, 'form diddisappear']);
  });

  it('queues calls made in mid-transition, and dismisses a stack from its foot', async () => {
    const a = await app();
    const [b, c] = [controller('b', 'fullScreen'), controller('c', 'fullScreen')];
    a.present(b, { animated: true });
    const second = b.present(c);
    const refused = a.present(controller('d')).catch((error) => error.name);
    await second;
    expect(await refused).to.equal('InvalidStateError');
    expect([isInert(b.firstElementChild), isInert(c.firstElementChild)]).to.eql([true, false]);
    log.length = 0;
    await a.dismiss({ animated: true });
    expect(log).to.eql(['c willdisappear', 'a willappear', 'a didappear', 'c diddisappear']);
    expect([b.isConnected, c.isConnected]).to.eql([false, false]);
  });

  it('refuses misuse, and changes nothing', async () => {
    const a = await app();
    const b = controller('b');
    expect(() => a.present('b')).to.throw(TypeError, /must be a UIViewController/);
    expect(() => a.present(b, { animate: true })).to.throw(TypeError, /animate/);
    expect(() => a.present(a)).to.throw(/cannot present itself/);
    expect(() => b.present(controller('c'))).to.throw(/no window/);
    expect(() => (b.modalPresentationStyle = 'popup')).to.throw(TypeError, /one of/);
    expect(() => (b.sheetPresentationController.detents = [])).to.throw(TypeError, /1 to 100/);
    expect(log).to.eql([]);
    await a.present(b);
    expect(() => a.present(controller('c'))).to.throw(/presenting already/);
    expect(() => a.present(b)).to.throw(/presented already/);
    expect(log).to.eql(['b willappear', 'b didappear']);
  });

  it('runs a custom transition, which an interaction can take back', async () => {
    const a = await app();
    const b = controller('b', 'fullScreen');
    const interaction = new UIPercentDrivenInteractiveTransition();
    const fade = (forKey, from, to) => ({
      transitionDuration: () => 0.1,
      animateTransition(context) {
        const view = context.view({ forKey });
        context.containerView.addSubview(view);
        view.alpha = from;
        UIView.animate({
          withDuration: 0.1,
          options: ['curveLinear'],
          animations: () => (view.alpha = to),
          completion: () => context.completeTransition(!context.transitionWasCancelled),
        });
      },
    });
    b.transitioningDelegate = {
      animationControllerForPresented: () => fade('to', 0, 1),
      animationControllerForDismissed: () => fade('from', 1, 0),
      interactionControllerForDismissal: () => interaction,
    };
    await a.present(b, { animated: true });
    log.length = 0;
    const leaving = b.dismiss({ animated: true });
    interaction.update(0.5);
    expect(+getComputedStyle(b.view).opacity).to.be.closeTo(0.5, 0.02);
    interaction.cancel();
    expect(await leaving).to.equal(false);
    expect(log.filter((call) => call[0] === 'b')).to.eql([
      'b willdisappear',
      'b willappear',
      'b didappear',
    ]);
    expect([b.view.alpha, box(b.view)]).to.eql([1, [0, 0, 400, 580]]);
  });

  it('stays usable when a callback takes the window away', async () => {
    const a = await app();
    const [window, b] = [$('screen'), controller('b')];
    const page = window.parentNode;
    b.addEventListener('viewwillappear', () => window.remove(), { once: true });
    expect(await errorsOf(() => a.present(b))).to.have.length(1);
    page.prepend(window);
    expect(await a.present(b)).to.equal(true);
  });

  it('hides what it covers from the user, and shows in the tree of controllers', async () => {
    const a = await app();
    const b = controller('b', 'overFullScreen');
    await a.present(b);
    expect([a.view.isVisibleToUser, b.view.isVisibleToUser]).to.eql([true, true]);
    b.view.backgroundColor = 'white';
    expect(a.view.isVisibleToUser).to.equal(false);
    expect(`${inspector.tree(a)}`.match(/UIViewController/g)).to.have.length(2);
  });

  it('fades rather than slides under reduced motion', async () => {
    await emulate({ reducedMotion: 'reduce' });
    const a = await app();
    const b = controller('b');
    const presenting = a.present(b, { animated: true });
    expect([box(b)[1], getComputedStyle(b).opacity]).to.eql([50, '0']);
    await presenting;
  });

  it('centres a form sheet on a wide screen', async () => {
    const a = await app({ inWindow: false });
    const b = controller('b', 'formSheet');
    await a.present(b);
    b.preferredContentSize = [400, 300];
    await until(() => `${box(b)}` === '200,150,400,300');
  });
});

describe('presenting from markup', () => {
  const content = '<button id="close" command="dismiss">Close</button>';
  const screens = {
    controller: `<ui-view-controller id="b" modal-presentation-style="page-sheet" detents="200">${content}</ui-view-controller>`,
    dialog: `<dialog id="b" detents="200">${content}</dialog>`,
    'plain element': `<form id="b" hidden detents="200" onsubmit="return false">${content}</form>`,
  };
  for (const [kind, markup] of Object.entries(screens)) {
    for (const place of ['inside', 'beside']) {
      it(`shows a ${kind} written ${place} its presenter, where it stands`, async () => {
        const a = await app({ [place]: markup });
        const b = watch($('b'), 'b');
        const [parent, attributes] = [b.parentNode, b.getAttributeNames().sort()];
        expect([b.getClientRects().length, !!b.isViewLoaded, a.childViewControllers.length]).to.eql(
          [0, false, 0],
        );
        $('opener').setAttribute('command', 'present');
        $('opener').setAttribute('commandfor', 'b');
        await click($('opener'));
        await until(() => log.includes('b didappear'));
        expect([b.parentNode === parent, box(b), isInert($('opener'))]).to.eql([
          true,
          [0, 360, 400, 220],
          true,
        ]);
        await click($('close'));
        await until(() => !isShown(b));
        expect(log).to.eql(CALLS.map((call) => `b ${call}`));
        expect([b.parentNode === parent, b.getClientRects().length]).to.eql([true, 0]);
        expect(
          b
            .getAttributeNames()
            .filter((name) => name !== 'style')
            .sort(),
        ).to.eql(attributes);
      });
    }
  }

  it('gives the page back when a framework removes the screen', async () => {
    const a = await app({ inside: screens.controller });
    await a.present($('b'));
    await nextFrame();
    $('b').remove();
    await until(() => !a.presentedViewController);
    expect(isInert($('opener'))).to.equal(false);
  });

  it('stacks a screen from script over a written one, and a written one over that', async () => {
    const alert =
      '<ui-alert-controller id="d" controller-title="Sure?"><ui-alert-action id="ok">OK</ui-alert-action></ui-alert-controller>';
    const a = await app({ inside: screens.controller + alert });
    const c = controller('c', 'fullScreen');
    await a.present($('b'));
    await $('b').present(c);
    expect(document.elementFromPoint(200, 500).id).to.equal('c');
    await c.present($('d'));
    await click($('ok'));
    await until(() => !isShown($('d')));
    expect(isInert(c.firstElementChild)).to.equal(false);
  });

  it('warns once of an attribute that it cannot read', async () => {
    const a = await app({ inside: '<div id="b" hidden detents="tall"></div>' });
    expect(await warningsOf(() => a.present($('b')))).to.have.length(1);
  });
});

describe('a sheet', () => {
  const { Detent } = UISheetPresentationController;
  const MEDIUM_TOP = 274;
  const TALL = '<div style="height: 2000px"></div>';

  it('rests at its detents, and is moved from code without telling its delegate', async () => {
    const small = Detent.custom({ identifier: 'small', resolver: () => 100 });
    const { b, sheet } = await sheetOf({ detents: [small, Detent.medium(), Detent.large()] });
    b.addEventListener('detentchange', () => log.push('change'));
    expect(box(b)).to.eql([0, 460, 400, 120]);
    sheet.selectedDetentIdentifier = 'medium';
    expect(box(b)[1]).to.equal(MEDIUM_TOP);
    sheet.animateChanges(() => (sheet.selectedDetentIdentifier = 'large'));
    expect(box(b)[1]).to.equal(MEDIUM_TOP);
    await until(() => box(b)[1] === 50);
    expect(log).to.eql([]);
  });

  it('is dragged between detents, and its grabber takes keys', async () => {
    const delegate = {
      sheetPresentationControllerDidChangeSelectedDetentIdentifier: (sheet) =>
        log.push(sheet.selectedDetentIdentifier),
    };
    const { b } = await sheetOf({
      detents: ['medium', 'large'],
      prefersGrabberVisible: true,
      delegate,
    });
    await drag({ from: [200, MEDIUM_TOP + 8], by: [0, -180] });
    await until(() => box(b)[1] === 50);
    const grabber = b.shadowRoot.querySelector('[role=slider]');
    grabber.focus();
    await press('ArrowDown');
    await until(() => box(b)[1] === MEDIUM_TOP);
    expect([log, grabber.ariaValueNow]).to.eql([['large', 'medium'], '0']);
  });

  it('comes back from a short drag, and goes with a long one', async () => {
    const { b } = await sheetOf({
      delegate: {
        presentationControllerWillDismiss: () => log.push('will'),
        presentationControllerDidDismiss: () => log.push('did'),
      },
    });
    const pointer = await drag({ from: [200, 100], by: [0, 110], release: false });
    await until(() => Math.abs(box(b)[1] - 150) < 3);
    await pointer.hold(200);
    await pointer.up();
    await until(() => log.includes('b didappear'));
    expect(log.splice(0)).to.eql(['will', 'b willdisappear', 'b willappear', 'b didappear']);
    await drag({ from: [200, 100], by: [0, 400] });
    await until(() => !b.isConnected);
    expect(log).to.eql(['will', 'b willdisappear', 'b diddisappear', 'did']);
  });

  it('goes with a flick', async () => {
    const { b } = await sheetOf({});
    await flick({ from: [200, 100], by: [0, 150], duration: 80, with: 'touch' });
    await until(() => !b.isConnected);
  });

  it('refuses a drag, a tap outside and Escape while it is modal', async () => {
    const { b } = await sheetOf({ detents: 'medium' });
    b.isModalInPresentation = true;
    b.addEventListener('didattempttodismiss', () => log.push('attempt'));
    await drag({ from: [200, 320], by: [0, 240] });
    await click([200, 100]);
    await press('Escape');
    await until(() => box(b)[1] === MEDIUM_TOP);
    expect(log).to.eql(['attempt', 'attempt', 'attempt']);
    b.isModalInPresentation = false;
    await click([200, 100]);
    await until(() => !b.isConnected);
  });

  it('leaves the background in use up to its largest undimmed detent', async () => {
    const { sheet } = await sheetOf({
      detents: 'medium large',
      largestUndimmedDetentIdentifier: 'medium',
    });
    $('opener').onclick = () => log.push('click');
    await click($('opener'));
    expect(log).to.eql(['click']);
    sheet.selectedDetentIdentifier = 'large';
    expect(isInert($('opener'))).to.equal(true);
  });

  for (const [kind, html] of Object.entries({
    'scroll view': `<ui-scroll-view id="list">${TALL}</ui-scroll-view>`,
    'plain scroller': `<div id="list" style="height: 100%; overflow: auto">${TALL}</div>`,
  })) {
    it(`hands a drag to and from a ${kind}`, async function () {
      needs(this, 'nativeTouchScroll');
      const { b } = await sheetOf({ detents: 'medium large' }, html);
      await drag({ from: [200, 500], by: [0, -334], with: 'touch' });
      expect(await topOf(b)).to.equal(50);
      expect(await untilStill(() => $('list').scrollTop)).to.be.closeTo(100, 2);

      await drag({ from: [200, 200], by: [0, 200], with: 'touch' });
      await until(() => $('list').scrollTop === 0);
      expect(await topOf(b)).to.equal(50);

      await drag({ from: [200, 200], by: [0, 200], with: 'touch' });
      await until(() => box(b)[1] === MEDIUM_TOP);
    });
  }

  it('keeps a field clear of the simulated keyboard', async () => {
    const a = await app({ attributes: 'simulated-keyboard' });
    const b = controller('b', 'pageSheet', '<div style="height: 100px"></div><input id="field">');
    b.sheetPresentationController.detents = [150];
    await a.present(b);
    await click($('field'));
    const overlap = await until(() =>
      parseFloat($('screen').style.getPropertyValue('--ui-keyboard-overlap')),
    );
    await until(() => box(b)[1] === 580 - overlap - 150);
    expect($('field').getBoundingClientRect().bottom).to.be.below(580 - overlap);
  });

  it("scrolls a field at its foot clear of the page's keyboard", async () => {
    const a = await app({ inWindow: false });
    const b = controller(
      'b',
      'pageSheet',
      '<ui-scroll-view><div style="height: 480px"></div><input id="field"></ui-scroll-view>',
    );
    await a.present(b);
    await click($('field'));
    await showKeyboard(300);
    await until(() => $('field').getBoundingClientRect().bottom <= 300);
    expect(await topOf(b)).to.be.above(0);
    await hideKeyboard();
  });
});

describe('an alert', () => {
  function alertWith(preferredStyle, ...styles) {
    const alert = new UIAlertController({
      title: '<b>Title</b>',
      message: 'Message',
      preferredStyle,
    });
    for (const style of styles) {
      const handler = ({ title }) => log.push(`${title} ${alert.isConnected}`);
      alert.addAction(new UIAlertAction({ title: style, style, handler }));
    }
    return alert;
  }

  it('puts cancel first in a row, and calls the handler once it has gone', async () => {
    const a = await app();
    const alert = alertWith('alert', 'destructive', 'cancel');
    await a.present(alert);
    const [destructive, cancel] = alert.actions;
    expect([box(cancel)[0], box(destructive)[0]]).to.eql([65, 200]);
    expect([alert.role, alert.ariaLabel]).to.eql(['alertdialog', '<b>Title</b>']);
    await click([200, 60]);
    expect(alert.isBeingDismissed).to.equal(false);
    await click(destructive, { count: 2 });
    await until(() => log.length);
    expect(log).to.eql(['destructive false']);
  });

  it('focuses its field, and takes Return for the preferred action once that is enabled', async () => {
    const a = await app();
    const alert = alertWith('alert', 'cancel', 'default');
    alert.addTextField({ configurationHandler: (field) => (field.placeholder = 'Name') });
    alert.preferredAction = Object.assign(alert.actions[1], { isEnabled: false });
    await a.present(alert);
    await type('Ada');
    await press('Enter');
    expect([alert.isBeingDismissed, alert.textFields[0].text]).to.eql([false, 'Ada']);
    alert.preferredAction.isEnabled = true;
    await press('Enter');
    await until(() => log.includes('default false'));
  });

  it('cancels an action sheet on Escape or a tap outside', async () => {
    const a = await app();
    const alert = alertWith('actionSheet', 'cancel', 'default');
    for (const cancel of [() => press('Escape'), () => click([200, 60])]) {
      await a.present(alert);
      expect(box(alert.actions[0])).to.eql([8, 503, 384, 57]);
      await cancel();
      await until(() => log.length);
      expect(log.splice(0)).to.eql(['cancel false']);
    }
  });

  it('presents the next from an action in markup', async () => {
    const a = await app({
      inside: `<ui-alert-controller id="b" message="First">
          <ui-alert-action id="next" command="present" commandfor="c">Next</ui-alert-action>
        </ui-alert-controller><ui-alert-controller id="c" message="Second"></ui-alert-controller>`,
    });
    await a.present($('b'));
    await click($('next'));
    await settled($('c'));
    expect([a.presentedViewController.id, isShown($('b'))]).to.eql(['c', false]);
  });

  it('refuses misuse', () => {
    const alert = alertWith('actionSheet', 'cancel');
    expect(() => alert.addAction(new UIAlertAction({ style: 'cancel' }))).to.throw(
      /cancel action already/,
    );
    expect(() => alert.addTextField()).to.throw(/takes no fields/);
    const [foreign] = alertWith('alert', 'default').actions;
    expect(() => (alert.preferredAction = foreign)).to.throw(/another alert's/);
    expect(alert.children.length).to.equal(1);
  });
});

describe('random presentations with interrupted gestures', () => {
  const STYLES = [
    'fullScreen',
    'overFullScreen',
    'overCurrentContext',
    'pageSheet',
    'formSheet',
    'pageSheet',
  ];
  for (const seed of [1, 2, 3]) {
    it(`balance their appearance calls and leave one screen in use (seed ${seed})`, async function () {
      this.timeout(90_000);
      let state = seed * 7919;
      const pick = (list) => list[(state = (state * 48271) % 2147483647) % list.length];
      const a = await app();
      const screens = [a, ...STYLES.map((style, index) => controller(`s${index}`, style))];
      const top = (screen = a) =>
        screen.presentedViewController ? top(screen.presentedViewController) : screen;
      const pointer = mouse();
      const calls = [];
      const attempt = (call) =>
        calls.push(
          (async () => call())().catch(({ name }) =>
            expect(name).to.match(/InvalidState|Hierarchy/),
          ),
        );
      const options = () => ({ animated: pick([true, false, false]) });
      const present = () =>
        attempt(() => pick([top(), top(), pick(screens)]).present(pick(screens), options()));
      const dismiss = () => attempt(() => pick(screens).dismiss(options()));
      const gesture = async () => {
        await pointer.down([200, 150]);
        await pointer.moveBy([0, pick([60, 350])], { duration: 50 });
        await pick([present, dismiss, nextFrame, () => press('Escape')])();
        await pointer.up();
      };
      const rest = () => Promise.all(calls);
      for (let step = 0; step < 60; step++) {
        await pick([present, present, present, dismiss, gesture, rest, () => press('Escape')])();
      }
      await rest();
      await until(() => screens.every((screen) => !screen.transitionCoordinator));
      const usable = screens.filter(
        (screen) => screen.isConnected && !isInert(screen.firstElementChild),
      );
      expect(usable.map(({ id }) => id)).to.eql([top().id]);

      await a.dismiss();
      expect(log.length).to.be.above(10);
      for (const { id } of screens) {
        const letters = log
          .filter((call) => call.startsWith(`${id} `))
          .map((call) => 'aAdD'[CALLS.indexOf(call.split(' ')[1])]);
        expect((id === 'a' ? 'aA' : '') + letters.join('') + (id === 'a' ? 'dD' : ''), id).to.match(
          id === 'a' ? /^(aA(daA)*dD(adD)*)+$/ : /^(aA(daA)*dD(adD)*)*$/,
        );
      }
      expect(document.querySelectorAll('[inert],[ui-presented],[ui-receded]').length).to.equal(0);
    });
  }
});

describe('transition styles and live sheet settings', () => {
  /** Stops what moves on these screens at a fraction of its time, for `read`. */
  async function partWay(screens, fraction, read) {
    await until(() => screens[0].getAnimations().some(({ playState }) => playState === 'running'));
    const running = screens
      .flatMap((screen) => screen.getAnimations())
      .filter(({ playState }) => playState === 'running');
    for (const animation of running)
      animation.currentTime = fraction * animation.effect.getComputedTiming().endTime;
    return read();
  }

  it('cross-dissolves in place, in and out', async () => {
    const a = await app();
    const b = Object.assign(controller('b', 'overFullScreen'), {
      modalTransitionStyle: 'crossDissolve',
    });
    for (const change of [
      () => a.present(b, { animated: true }),
      () => a.dismiss({ animated: true }),
    ]) {
      const done = change();
      await partWay([b], 0.2, () => {
        expect(+getComputedStyle(b).opacity).to.be.within(0.01, 0.99);
        expect(box(b)).to.eql([0, 0, 400, 580]);
      });
      expect(await done).to.equal(true);
    }
    expect(isShown(b)).to.equal(false);
  });

  it('flips both screens as two sides of a card, and leaves neither turned', async () => {
    const a = await app();
    const b = Object.assign(controller('b', 'fullScreen'), {
      modalTransitionStyle: 'flipHorizontal',
    });
    const facing = (screen) => new DOMMatrix(getComputedStyle(screen).transform).m11;
    const done = a.present(b, { animated: true });
    await partWay([b, a], 0.1, () => {
      expect(Math.abs(facing(a))).to.be.below(1);
      expect(facing(b)).to.be.closeTo(-facing(a), 0.01);
    });
    await done;
    expect(box(b)).to.eql([0, 0, 400, 580]);
    await a.dismiss({ animated: true });
    expect(facing(a)).to.equal(1);
  });

  it('asks a custom detent again after invalidateDetents, and follows its corner radius', async () => {
    const a = await app();
    const b = controller('b');
    const sheet = b.sheetPresentationController;
    let height = 200;
    sheet.detents = [UISheetPresentationController.Detent.custom({ resolver: () => height })];
    await a.present(b);
    const top = box(b)[1];
    height = 300;
    sheet.invalidateDetents();
    expect(await topOf(b)).to.equal(top - 100);
    expect(b.presentationController.frameOfPresentedViewInContainerView.y).to.equal(top - 100);
    sheet.preferredCornerRadius = 33;
    expect(getComputedStyle(b).borderTopLeftRadius).to.equal('33px');
  });
});
