import { expect } from 'chai';
import fc from 'fast-check';
import {
  UIAction,
  UIBarButtonItem,
  UIMenu,
  UINavigationController,
  UIPercentDrivenInteractiveTransition,
  UIView,
  UIViewController,
  UIViewPropertyAnimator,
} from 'uikit-elements';
import {
  afterTest,
  click,
  drag,
  emulate,
  errorsOf,
  fixture,
  flick,
  mouse,
  nextFrame,
  press,
  repeatByTouch,
  until,
  warningsOf,
} from '../../harness/index.js';
import { Screen, animated, atRest, buttonsOf, makeStack, part, shown, titles } from './helpers.js';

repeatByTouch();

const markup = (screens, attributes = '') =>
  fixture(
    `<ui-navigation-controller ${attributes} style="width: 400px; height: 500px">${screens}</ui-navigation-controller>`,
  );

describe('the navigation stack', () => {
  it("pushes and pops with UIKit's order of calls", async () => {
    const { nav, log, b } = await makeStack();
    nav.delegate = {
      willShow: (_, screen, isAnimated) => log.push(`willShow ${screen.title} ${isAnimated}`),
      didShow: (_, screen) => log.push(`didShow ${screen.title}`),
    };
    b.willMoveToParent = (parent) => log.push(`willMove ${!!parent}`);
    b.didMoveToParent = (parent) => log.push(`didMove ${!!parent}`);
    const done = nav.pushViewController(b, animated);
    expect([titles(nav.viewControllers), b.navigationController === nav]).to.eql(['AB', true]);
    await done;
    expect(log.splice(0).join()).to.equal(
      'willMove true,A willDisappear,B willAppear,willShow B true,A didDisappear,B didAppear,didMove true,didShow B',
    );
    expect(nav.popViewController() === b).to.equal(true);
    expect(log.join()).to.equal(
      'willMove false,B willDisappear,A willAppear,willShow A false,B didDisappear,A didAppear,didMove false,didShow A',
    );
    expect([b.isConnected, b.navigationController, shown(nav)]).to.eql([false, null, 'A']);
  });

  it('returns what it popped, and loads only the screens that it shows', async () => {
    const { nav, a, b, c, d } = await makeStack();
    nav.viewControllers = [a, b, c, d];
    expect([b.isViewLoaded, d.isViewLoaded, a.view.window]).to.eql([false, true, null]);
    expect(nav.popToViewController(d)).to.equal(null);
    expect(titles(nav.popToViewController(c))).to.equal('D');
    expect(titles(nav.popToRootViewController())).to.equal('BC');
    expect([nav.popViewController(), nav.popToRootViewController()]).to.eql([null, null]);
  });

  it('says whether a screen comes and goes by a push or a pop', async () => {
    const { nav, b, c } = await makeStack();
    const seen = [];
    b.viewDidAppear = () => seen.push(b.isMovingToParent);
    b.viewDidDisappear = () => seen.push(b.isMovingFromParent);
    nav.pushViewController(b);
    b.show(c);
    await atRest(nav);
    nav.popViewController();
    nav.popViewController();
    expect(seen).to.eql([true, false, false, true]);
  });

  it('shows calls made in mid-transition or from callbacks afterwards', async () => {
    const { nav, b, c, d } = await makeStack();
    c.viewWillAppear = () => nav.pushViewController(d);
    nav.pushViewController(b, animated);
    await nav.pushViewController(c, animated);
    expect([titles(nav.viewControllers), shown(nav)]).to.eql(['ABCD', 'D']);
  });

  it('refuses bad input and changes nothing', async () => {
    const { nav, log, a, b } = await makeStack();
    const other = new UINavigationController({ rootViewController: new Screen() });
    expect(() => nav.pushViewController(a)).to.throw(TypeError, /pushViewController.*twice/);
    expect(() => nav.pushViewController(null)).to.throw(TypeError, /a screen must be/);
    expect(() => nav.pushViewController(other)).to.throw(TypeError, /cannot be pushed/);
    expect(() => nav.pushViewController(other.topViewController)).to.throw(/another container/);
    expect(() => nav.pushViewController(document.body)).to.throw(TypeError);
    expect(() => nav.pushViewController(b, { animate: true })).to.throw(TypeError);
    expect(() => nav.popToViewController(b)).to.throw(TypeError, /one of viewControllers/);
    expect(() => nav.setViewControllers(b)).to.throw(TypeError, /array/);
    expect(() => nav.setViewControllers(Array(1001).fill(b))).to.throw(RangeError, /1000/);
    expect(() => (a.navigationItem.rightBarButtonItems = ['x'])).to.throw(TypeError);
    expect([titles(nav.viewControllers), log]).to.eql(['A', []]);
  });

  it('slides with only transforms and opacity, and fades under reduced motion', async () => {
    const { nav, b, c } = await makeStack();
    const properties = () =>
      nav.shadowRoot
        .getAnimations()
        .flatMap((animation) => Object.keys(animation.effect.getKeyframes()[0]))
        .filter((name) => !/offset|easing|composite/i.test(name));
    nav.pushViewController(b, animated);
    expect([...new Set(properties())].sort()).to.eql(['opacity', 'transform']);
    await atRest(nav);
    await emulate({ reducedMotion: 'reduce' });
    nav.pushViewController(c, animated);
    expect([...new Set(properties())]).to.eql(['opacity']);
  });

  it('ends a transition when it is taken out of the page', async () => {
    const { nav, log, b } = await makeStack();
    nav.pushViewController(b, animated);
    nav.remove();
    expect([nav.transitionCoordinator, shown(nav), log.at(-1)]).to.eql([
      null,
      'B',
      'B didDisappear',
    ]);
  });

  it('balances its calls through random navigation and interrupted interactions', async function () {
    this.timeout(60_000);
    const step = fc.tuple(fc.nat(9), fc.nat(3), fc.boolean());
    const run = async (steps) => {
      document.querySelector('ui-navigation-controller')?.remove();
      const { nav, log, a, b, c, d } = await makeStack();
      afterTest(() => nav.remove());
      const all = [a, b, c, d];
      let hand = null;
      let isGesture = false;
      const fade = {
        transitionDuration: () => 0.02,
        animateTransition: (context) =>
          UIView.animate({
            withDuration: 0.02,
            animations: () => (context.view({ forKey: 'from' }).alpha = 0),
            completion: () => context.completeTransition(!context.transitionWasCancelled),
          }),
      };
      nav.delegate = {
        animationControllerForOperation: () => fade,
        interactionControllerFor: () =>
          isGesture ? (hand = new UIPercentDrivenInteractiveTransition()) : null,
      };
      for (const [kind, index, flag] of steps) {
        const options = { animated: flag };
        const screen = all[index];
        if (kind < 3) {
          if (!screen.parent) nav.pushViewController(screen, options);
        } else if (kind === 3) nav.popViewController(options);
        else if (kind === 4) nav.setViewControllers(all.slice(index).reverse(), options);
        else if (kind === 5) {
          isGesture = true;
          nav.popViewController(animated);
          isGesture = false;
          hand?.update(index / 3);
        } else if (kind === 6) hand?.[flag ? 'finish' : 'cancel']();
        else if (kind === 7) nav.parentNode.append(nav);
        else if (kind === 8 && nav.viewControllers.length > 2) screen.remove();
        else await nextFrame();
      }
      hand?.cancel();
      await atRest(nav);
      await nextFrame();
      const top = nav.topViewController;
      expect(shown(nav)).to.equal(top.title);
      expect(titles([...nav.childViewControllers]).length).to.equal(nav.viewControllers.length);
      for (const screen of all) {
        const calls = log.filter((call) => call[0] === screen.title).map((call) => call.slice(2));
        const history = (screen === a ? ['willAppear', 'didAppear', ...calls] : calls).join(' ');
        // Each did follows its own will, and the wills alternate.
        expect(history + ' ').to.match(
          /^ $|^(willAppear (didAppear )?(willDisappear (didDisappear )?|$))+$/,
        );
        expect(history).to.match(screen === top ? /didAppear$/ : /^$|didDisappear$/);
        expect(screen.viewIfLoaded?.alpha ?? 1).to.equal(1);
      }
      expect(top.contains(document.elementFromPoint(200, 300))).to.equal(true);
    };
    const steps = fc.array(step, { minLength: 6, maxLength: 25, size: 'max' });
    await fc.assert(fc.asyncProperty(steps, run), {
      seed: 7,
      numRuns: 60,
      includeErrorInReport: true,
    });
  });
});

describe('the back swipe', () => {
  it('follows the pointer, and is cancelled short of halfway', async () => {
    const { nav, log, a, b } = await makeStack();
    nav.pushViewController(b);
    log.length = 0;
    const pointer = mouse();
    await pointer.down([5, 300]);
    await pointer.move([115, 300]);
    await until(() => Math.abs(b.getBoundingClientRect().x - 100) < 1);
    expect(a.getBoundingClientRect().x).to.be.closeTo(-90, 1);
    expect([titles(nav.viewControllers), b.transitionCoordinator.isInteractive]).to.eql([
      'A',
      true,
    ]);
    await pointer.hold(300);
    await pointer.up();
    await atRest(nav);
    expect(log.join()).to.equal(
      'B willDisappear,A willAppear,A willDisappear,A didDisappear,B willAppear,B didAppear',
    );
    expect([titles(nav.viewControllers), shown(nav), b.parent === nav]).to.eql(['AB', 'B', true]);
  });

  it('pops on a flick of a finger', async () => {
    const { nav, b } = await makeStack();
    nav.pushViewController(b);
    await flick({ from: [5, 300], by: [230, 0], with: 'touch', duration: 120 });
    await until(() => shown(nav) === 'A');
  });

  it('gives way to a push made while it is held', async () => {
    const { nav, b, c } = await makeStack();
    nav.pushViewController(b);
    await drag({ from: [5, 300], by: [300, 0], release: false });
    await nav.pushViewController(c, animated);
    expect([titles(nav.viewControllers), shown(nav)]).to.eql(['ABC', 'C']);
  });

  it('starts from the right from right to left, and not without a back button', async () => {
    const { nav, b } = await makeStack();
    nav.dir = 'rtl';
    nav.pushViewController(b);
    b.navigationItem.hidesBackButton = true;
    await drag({ from: [395, 300], by: [-300, 0] });
    expect(titles(nav.viewControllers)).to.equal('AB');
    b.navigationItem.hidesBackButton = false;
    await drag({ from: [395, 300], by: [-300, 0] });
    await until(() => shown(nav) === 'A');
  });

  it('wins inside a pager, which has the drag at the root', async () => {
    const pager = fixture(`
      <ui-page-view-controller current-index="1" style="width: 400px; height: 500px; margin-left: 100px">
        <div></div>
        <ui-navigation-controller><div id="a"></div><div id="b"></div></ui-navigation-controller>
      </ui-page-view-controller>`);
    const nav = pager.children[1];
    await until(() => nav.view.window);
    nav.pushViewController(nav.children[1]);
    await drag({ from: [105, 300], by: [300, 0] });
    await until(() => shown(nav) === 'a');
    expect(pager.currentIndex).to.equal(1);
    await drag({ from: [105, 300], by: [300, 0] });
    await until(() => pager.currentIndex === 0);
  });
});

describe('the navigation bar', () => {
  it('shows the title as text, follows it, and goes back', async () => {
    const { nav, b } = await makeStack();
    nav.pushViewController(b);
    b.title = '<b>x</b>';
    expect(part(nav, 'title').textContent).to.equal('<b>x</b>');
    expect(part(nav, 'back-button').textContent).to.equal('A');
    await click(part(nav, 'back-button'));
    await until(() => shown(nav) === 'A');
    expect(!!part(nav, 'back-button')).to.equal(false);
  });

  it('adds to the safe area, also while a screen slides in', async () => {
    const window = fixture(
      '<ui-window safe-area-insets="47 0 34 0" style="width: 400px; height: 500px">',
    );
    const [a, b] = [new Screen('A'), new Screen('B')];
    const nav = (window.rootViewController = new UINavigationController({ rootViewController: a }));
    expect(`${a.view.safeAreaInsets}`).to.equal('{91, 0, 34, 0}');
    nav.navigationBar.prefersLargeTitles = true;
    b.navigationItem.largeTitleDisplayMode = 'never';
    await nextFrame();
    const done = nav.pushViewController(b, animated);
    expect([a.view.safeAreaInsets.top, b.view.safeAreaInsets.top]).to.eql([143, 91]);
    await done;
    expect(nav.navigationBar.frame.height).to.equal(91);
    nav.setNavigationBarHidden(true);
    expect(b.view.safeAreaInsets.top).to.equal(47);
  });

  for (const [kind, screen] of Object.entries({
    'a plain scroller': '<div id="s" controller-title="T"><p style="height: 2000px"></p></div>',
    'a scroll view': `<ui-view-controller controller-title="T">
      <ui-scroll-view id="s"><p style="height: 2000px"></p></ui-scroll-view></ui-view-controller>`,
  })) {
    it(`collapses a large title with ${kind}, which keeps its place off stage`, async () => {
      const nav = markup(`${screen}<div id="b"></div>`, 'prefers-large-titles');
      const top = () => nav.querySelector('p').getBoundingClientRect().top;
      const opacity = () => getComputedStyle(part(nav, 'title')).opacity;
      nav.querySelector('p').style.margin = 0;
      await until(() => top() === 96 && opacity() === '0');
      nav.querySelector('#s').scrollTop = 300;
      await until(() => opacity() === '1');
      await nav.pushViewController(nav.querySelector('#b'), animated);
      await nextFrame();
      await nextFrame();
      nav.popViewController();
      await nextFrame();
      expect([top(), opacity()]).to.eql([-204, '1']);
    });
  }

  it('sends the actions of its items, and follows their changes', async () => {
    const { nav, a } = await makeStack();
    const calls = [];
    a.save = (sender) => calls.push(sender.title);
    const item = new UIBarButtonItem({ title: 'Keep', style: 'done', action: 'save' });
    a.navigationItem.rightBarButtonItems = [item, a.editButtonItem];
    const [edit, keep] = buttonsOf(nav);
    await click(keep);
    item.isEnabled = false;
    await click(keep);
    await click(edit);
    expect([calls, a.isEditing, edit.textContent]).to.eql([['Keep'], true, 'Done']);
  });

  it("opens an item's menu", async () => {
    const { nav, a } = await makeStack();
    let isChosen = false;
    const children = [new UIAction({ title: 'One', handler: () => (isChosen = true) })];
    const menu = new UIMenu({ children });
    a.navigationItem.leftBarButtonItem = new UIBarButtonItem({ systemItem: 'add', menu });
    expect(buttonsOf(nav)[0].ariaLabel).to.equal('Add');
    buttonsOf(nav)[0].focus();
    await press('Enter');
    await press('Enter');
    await until(() => isChosen);
  });
});

describe('navigation in markup', () => {
  const pages = `
    <section id="a" controller-title="Home">
      <ui-bar-button-item system-item="add" command="--push" commandfor="t"></ui-bar-button-item>
      <button command="--push" commandfor="b">Go</button>
      <button command="--push" commandfor="none">Nowhere</button>
    </section>
    <section id="b" controller-title="Next"><button command="--pop">Back</button></section>
    <template id="t"><section id="c"></section></template>`;

  it('pushes and pops by command, taking the focus along and back', async () => {
    const nav = markup(pages);
    const [go] = nav.querySelectorAll('button');
    go.focus();
    await press('Enter');
    await until(() => shown(nav) === 'b');
    expect(nav.shadowRoot.activeElement.ariaLabel).to.equal('Next');
    await click(nav.querySelector('#b button'));
    await until(() => shown(nav) === 'a');
    expect([document.activeElement === go, nav.children.length]).to.eql([true, 3]);
  });

  it('leaves focus that is elsewhere on the page', async () => {
    const nav = markup(pages);
    const field = fixture('<input>');
    field.focus();
    await nav.pushViewController(nav.children[1], animated);
    expect(document.activeElement === field).to.equal(true);
  });

  it("pushes a template's copy from a bar item, and warns of an unknown id", async () => {
    const nav = markup(pages);
    const warnings = await warningsOf(() => click(nav.querySelectorAll('button')[1]));
    expect(`${warnings}`).to.include('commandfor="none"');
    await click(buttonsOf(nav)[0]);
    await until(() => shown(nav) === 'c');
  });

  it('follows children that come late, and screens that the page removes', async () => {
    const nav = markup('');
    nav.innerHTML = pages;
    await until(() => shown(nav) === 'a');
    nav.children[0].setAttribute('controller-title', 'Later');
    await until(() => part(nav, 'title').textContent === 'Later');
    nav.pushViewController(nav.children[1], animated);
    nav.children[1].remove();
    await until(() => !nav.transitionCoordinator && shown(nav) === 'a');
    expect([titles(nav.viewControllers), nav.children.length]).to.eql(['a', 2]);
  });
});

describe('custom transitions', () => {
  /** The usual Swift animator, line by line. */
  const rise = (log = []) => ({
    transitionDuration: () => 0.1,
    animateTransition(context) {
      const [from, to] = ['from', 'to'].map((forKey) => context.view({ forKey }));
      const final = context.finalFrame({ for: context.viewController({ forKey: 'to' }) });
      context.containerView.addSubview(new UIView());
      context.containerView.addSubview(to);
      log.push(context.containerView.subviews.at(-1) === to);
      to.frame = final.offsetBy({ dx: 0, dy: final.height });
      UIView.animate({
        withDuration: 0.1,
        options: ['curveLinear'],
        animations() {
          to.frame = final;
          from.alpha = 0.5;
        },
        completion() {
          from.removeFromSuperview();
          context.completeTransition(!context.transitionWasCancelled);
        },
      });
    },
    animationEnded: (completed) => log.push(`ended ${completed}`),
  });

  it('runs ported code and leaves nothing behind', async () => {
    const { nav, a, b } = await makeStack();
    const log = [];
    nav.delegate = { animationControllerForOperation: () => rise(log) };
    await nav.pushViewController(b, animated);
    expect(log).to.eql([true, 'ended true']);
    expect([a.parentNode === nav, a.view.alpha, b.view.style.cssText]).to.eql([true, 1, '']);
    expect(b.view.superview.subviews.length).to.equal(1);
  });

  it('is scrubbed, with what animates alongside, and cancelled', async () => {
    const { nav, a, b } = await makeStack();
    const hand = new UIPercentDrivenInteractiveTransition();
    const badge = fixture(new UIView({ frame: [0, 0, 10, 10] }));
    const log = [];
    nav.delegate = {
      animationControllerForOperation: () => rise(),
      interactionControllerFor: () => hand,
    };
    b.viewWillAppear = () =>
      b.transitionCoordinator.animate({
        alongsideTransition: () => (badge.alpha = 0),
        completion: (context) => log.push(context.isCancelled),
      });
    nav.pushViewController(b, animated);
    hand.update(0.5);
    expect(b.view.getBoundingClientRect().y).to.be.closeTo(250, 1);
    expect(+getComputedStyle(badge).opacity).to.be.closeTo(0.5, 0.05);
    hand.cancel();
    await atRest(nav);
    expect([shown(nav), titles(nav.viewControllers), log]).to.eql(['A', 'A', [true]]);
    expect([badge.alpha, a.view.alpha, b.parent]).to.eql([1, 1, null]);
  });

  it('drives an interruptible animator', async () => {
    const { nav, b } = await makeStack();
    const hand = new UIPercentDrivenInteractiveTransition();
    const animations = () => (b.view.alpha = 0);
    const animator = new UIViewPropertyAnimator({ duration: 0.1, curve: 'linear', animations });
    nav.delegate = {
      animationControllerForOperation: () => ({
        ...rise(),
        interruptibleAnimator(context) {
          animator.addCompletion((position) => context.completeTransition(position === 'end'));
          return animator;
        },
      }),
      interactionControllerFor: () => hand,
    };
    nav.pushViewController(b, animated);
    hand.update(0.25);
    expect(animator.fractionComplete).to.be.closeTo(0.25, 0.01);
    hand.finish();
    await until(() => shown(nav) === 'B');
  });

  it('flips with UIView.transition', async () => {
    const nav = markup('<div id="a">A</div><div id="b">B</div>');
    await nextFrame();
    nav.delegate = {
      animationControllerForOperation: () => ({
        transitionDuration: () => 0.1,
        animateTransition: (context) =>
          UIView.transition({
            from: context.view({ forKey: 'from' }),
            to: context.view({ forKey: 'to' }),
            duration: 0.1,
            options: ['transitionFlipFromLeft'],
            completion: () => context.completeTransition(true),
          }),
      }),
    };
    await nav.pushViewController(nav.children[1], animated);
    expect([shown(nav), nav.children.length, nav.children[1].offsetHeight]).to.eql(['b', 2, 500]);
  });

  it('survives an animator that throws, or never completes', async () => {
    const { nav, b, c } = await makeStack();
    const animator = { transitionDuration: () => 0, animateTransition: () => JSON.parse('') };
    nav.delegate = { animationControllerForOperation: () => animator };
    expect((await errorsOf(() => nav.pushViewController(b, animated))).length).to.equal(1);
    expect(shown(nav)).to.equal('B');
    animator.animateTransition = () => {};
    const warnings = await warningsOf(() => nav.pushViewController(c, animated));
    expect(`${warnings}`).to.include('completeTransition');
    expect(shown(nav)).to.equal('C');
  });
});

describe('a container of your own', () => {
  it('swaps children with transition, making the appearance calls', async () => {
    const log = [];
    const [a, b] = [new Screen('A', log), new Screen('B', log)];
    const parent = new UIViewController();
    parent.addChild(a);
    parent.view.addSubview(a.view);
    fixture(parent);
    await until(() => log.includes('A didAppear'));
    log.length = 0;
    expect(() => parent.transition({ from: a, to: b, duration: 0 })).to.throw(/addChild/);
    parent.addChild(b);
    await parent.transition({ from: a, to: b, duration: 0.05 });
    await nextFrame();
    expect(log.join()).to.equal('A willDisappear,B willAppear,A didDisappear,B didAppear');
    expect([a.isConnected, b.view.superview === parent.view]).to.eql([false, true]);
  });

  it("hears of a child's preferred size", () => {
    const [parent, child] = [new UIViewController(), new UIViewController()];
    const sizes = [];
    parent.preferredContentSizeDidChange = (it) => sizes.push(it.preferredContentSize.height);
    parent.addChild(child);
    child.preferredContentSize = [10, 20];
    child.preferredContentSize = [10, 20];
    expect(sizes).to.eql([20]);
  });
});
