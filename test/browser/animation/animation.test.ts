import { expect } from 'chai';
import { captureAnimations } from '@uikit-elements/animation';
import { UISpringTimingParameters, UIView, UIViewPropertyAnimator } from 'uikit-elements/animation';
import { NSLayoutConstraint } from 'uikit-elements/auto-layout';
import 'uikit-elements/scroll-view';
import { afterTest, click, emulate, errorsOf, fixture, until } from '../../harness/index.js';

const LONG = 1000;
const QUARTER_TURN = [0, 1, -1, 0, 0, 0];

function scene() {
  const root = fixture(
    '<ui-view frame="0 0 600 400"><ui-view frame="0 0 100 100" background-color="#000"></ui-view></ui-view>',
  );
  return { root, view: root.subviews[0] };
}
const rect = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height].map((value) => Math.round(value) + 0);
};
const numbers = ({ x, y, width, height }) => [x, y, width, height].map((n) => Math.round(n) + 0);
const opacity = (element) => +getComputedStyle(element).opacity;
const linear = (animations, options = []) =>
  UIView.animate({ withDuration: LONG, options: ['curveLinear', ...options], animations });
/** Holds whatever `block` starts at a fraction of its time. */
function held(fraction, block) {
  const group = captureAnimations(block);
  afterTest(() => group.finish('end'));
  group.fraction = fraction;
  return group;
}
const halfway = (animations) => held(0.5, () => linear(animations));
const ended = (animator) => new Promise((resolve) => animator.addCompletion(resolve));

describe('UIView.animate', () => {
  it('changes the model at once and the screen over time', () => {
    const { root, view } = scene();
    halfway(() => Object.assign(view, { frame: [200, 100, 200, 50], alpha: 0.2 }));
    expect(rect(view)).to.eql([100, 50, 150, 75]);
    expect(numbers(view.layer.presentation().frame)).to.eql([100, 50, 150, 75]);
    expect(opacity(view)).to.be.closeTo(0.6, 0.01);
    expect(view.layer.presentation().opacity).to.be.closeTo(0.6, 0.01);
    expect(view.alpha).to.equal(0.2);
    expect(numbers(view.convert(view.bounds, { to: root }))).to.eql([200, 100, 200, 50]);
    expect(root.hitTest([390, 110]) === view).to.equal(true);
    expect(root.hitTest([110, 60]) === root).to.equal(true);
    expect(rect(view)).to.eql([100, 50, 150, 75]);
  });

  it('slides out, swaps and slides in as two awaits, and leaves nothing behind', async () => {
    const { view } = scene();
    const calls = [];
    const slide = (x) =>
      UIView.animate({
        withDuration: 0.03,
        animations: () => (view.center = [x, 50]),
        completion: (finished) => calls.push(finished),
      });
    expect(await slide(-50)).to.equal(true);
    view.center = [650, 50];
    const back = slide(50);
    expect(rect(view)[0]).to.equal(600);
    expect(await back).to.equal(true);
    expect(calls).to.eql([true, true]);
    expect([rect(view)[0], view.getAnimations().length]).to.eql([0, 0]);
  });

  it('rotates through a quarter turn without shrinking, and mirrors without rotating', () => {
    const { view } = scene();
    const turn = halfway(() => (view.transform = QUARTER_TURN));
    expect(rect(view)).to.eql([-21, -21, 141, 141]);
    expect(view.layer.presentation().affineTransform().b).to.be.closeTo(Math.SQRT1_2, 1e-3);
    turn.finish('start');
    held(0.25, () => linear(() => (view.transform = [-1, 0, 0, 1, 0, 0])));
    expect(rect(view)).to.eql([25, 0, 50, 100]);
  });

  it('animates colours and the layer', () => {
    const { view } = scene();
    view.layer.borderWidth = 8;
    const group = halfway(() => {
      view.backgroundColor = 'rgb(200, 0, 0)';
      Object.assign(view.layer, { cornerRadius: 20, borderWidth: 0, shadowOpacity: 1 });
      view.layer.borderColor = 'rgb(0, 100, 0)';
    });
    expect(getComputedStyle(view).backgroundColor).to.equal('rgb(100, 0, 0)');
    expect(getComputedStyle(view).borderTopLeftRadius).to.equal('10px');
    expect(getComputedStyle(view).boxShadow).to.contain('0.5)');
    expect(getComputedStyle(view, '::after').borderTop).to.equal('4px solid rgb(0, 50, 0)');
    expect(view.layer.presentation()).to.include({ cornerRadius: 10, shadowOpacity: 0.5 });
    group.finish('end');
    expect(getComputedStyle(view, '::after').content).to.equal('none');
  });

  it('animates the content offset and the bounds origin', () => {
    const scroller = fixture(
      '<ui-scroll-view style="height: 100px"><ui-view style="height: 900px"></ui-view></ui-scroll-view>',
    );
    const { root, view } = scene();
    halfway(() => {
      scroller.contentOffset = [0, 400];
      root.bounds = root.bounds.with({ x: 80 });
    });
    expect(scroller.contentOffset.y).to.equal(400);
    expect(scroller.layer.presentation().bounds.y).to.equal(200);
    expect([rect(scroller.subviews[0])[1], rect(view)[0]]).to.eql([-200, -40]);
    expect(scroller.subviews[0].frame.y).to.equal(0);
  });

  it('animates what layoutIfNeeded moves, by frames or by CSS', () => {
    const root = fixture(`<ui-view style="width: 300px">
      <ui-view style="height: 20px"></ui-view><ui-view style="height: 20px"></ui-view>
      <ui-view frame="0 0 10 10"></ui-view></ui-view>`);
    const [first, second, framed] = root.subviews;
    root.layoutSubviews = () => (framed.frame = [100, 0, 10, 10]);
    root.setNeedsLayout();
    halfway(() => {
      first.style.height = '120px';
      first.style.marginBottom = '40px';
      root.layoutIfNeeded();
    });
    expect([rect(first)[3], rect(second)[1], rect(framed)[0]]).to.eql([70, 90, 50]);
    expect([first.frame.height, first.bounds.height, second.frame.y]).to.eql([120, 120, 160]);
  });

  it('closes the gap that hiding a view in the flow leaves', () => {
    const root = fixture(`<ui-view style="height: 200px">
      <ui-view style="height: 40px"></ui-view><ui-view style="height: 40px"></ui-view></ui-view>`);
    halfway(() => (root.subviews[0].isHidden = true));
    expect(rect(root.subviews[1])[1]).to.equal(20);
  });

  it('goes on from where it is when interrupted, and tells the first completion false', async () => {
    const { view } = scene();
    const first = linear(() => Object.assign(view, { center: [450, 50], alpha: 0.5 }));
    for (const animation of view.getAnimations()) animation.currentTime = LONG * 500;
    const before = [rect(view), opacity(view)];
    linear(() => Object.assign(view, { center: [50, 350], alpha: 1 }));
    expect([rect(view), opacity(view)]).to.eql(before);
    expect(before[0][0]).to.equal(200);
    expect(await first).to.equal(false);
  });

  it('completes for a view that is removed, hidden, unchanged or told to stop', async () => {
    const { root, view } = scene();
    expect(await linear(() => (view.alpha = 1))).to.equal(true);
    view.isHidden = true;
    const hidden = UIView.animate({ withDuration: 0.02, animations: () => (view.alpha = 0.9) });
    expect(await hidden).to.equal(true);
    const stopped = linear(() => (view.alpha = 0), ['repeat']);
    view.layer.removeAllAnimations();
    expect(await stopped).to.equal(false);
    const removed = linear(() => (view.alpha = 1), ['repeat', 'autoreverse']);
    root.remove();
    expect(await removed).to.equal(false);
  });

  it('holds the start through a delay, and comes back with autoreverse', () => {
    const { view } = scene();
    const group = held(0.2, () =>
      UIView.animate({
        withDuration: 1,
        delay: 2,
        options: ['autoreverse', 'curveLinear'],
        animations: () => (view.center = [150, 50]),
      }),
    );
    const at = (fraction) => ((group.fraction = fraction), rect(view)[0]);
    expect([0.4, 0.625, 0.75, 0.875].map(at)).to.eql([0, 50, 100, 50]);
  });

  it('overshoots on either kind of spring', () => {
    for (const spring of [
      { withDuration: 1, usingSpringWithDamping: 0.5 },
      { springDuration: 0.5, bounce: 0.5 },
    ]) {
      const { view } = scene();
      const animations = () => (view.center = [150, 50]);
      const group = held(0, () => UIView.animate({ ...spring, animations }));
      const shown = Array.from({ length: 100 }, (_, step) => {
        group.fraction = step / 100;
        return view.layer.presentation().frame.x;
      });
      // A damping ratio of a half overshoots by exp(-π/√3).
      expect(Math.max(...shown)).to.be.closeTo(116.3, 0.3);
    }
  });

  it('gives a nested block the outer timing, unless it overrides it or is not animated', () => {
    const { root, view } = scene();
    halfway(() => {
      UIView.animate({ withDuration: 1, animations: () => (view.center = [150, 50]) });
      const options = ['overrideInheritedDuration'];
      UIView.animate({ withDuration: 1, options, animations: () => (view.alpha = 0) });
      UIView.performWithoutAnimation(() => (root.alpha = 0.25));
    });
    expect([rect(view)[0], opacity(view), opacity(root)]).to.eql([50, 0, 0.25]);
  });

  it('makes changes at once while animations are disabled', async () => {
    const { view } = scene();
    UIView.setAnimationsEnabled(false);
    const done = linear(() => (view.alpha = 0));
    UIView.setAnimationsEnabled(true);
    expect([opacity(view), await done]).to.eql([0, true]);
  });

  it('takes no clicks while it animates, unless allowed', async () => {
    const { view } = scene();
    let clicks = 0;
    view.addEventListener('click', () => clicks++);
    linear(() => (view.alpha = 0.9));
    await click(view);
    expect(clicks).to.equal(0);
    linear(() => (view.alpha = 0.8), ['allowUserInteraction']);
    await click(view);
    await until(() => clicks === 1);
  });

  it('lets a press that started the animation end in a click', async () => {
    const { view } = scene();
    let clicks = 0;
    view.addEventListener('pointerdown', () => linear(() => (view.alpha = 0.5)));
    view.addEventListener('click', () => clicks++);
    await click(view);
    await until(() => clicks === 1);
  });

  it('animates a change of constraints through layoutIfNeeded', () => {
    const { root, view } = scene();
    view.translatesAutoresizingMaskIntoConstraints = false;
    const left = view.leftAnchor.constraint({ equalTo: root.leftAnchor });
    NSLayoutConstraint.activate([
      left,
      view.topAnchor.constraint({ equalTo: root.topAnchor }),
      view.rightAnchor.constraint({ equalTo: root.rightAnchor }),
      view.bottomAnchor.constraint({ equalTo: root.bottomAnchor }),
    ]);
    root.layoutIfNeeded();
    left.constant = 200;
    halfway(() => root.layoutIfNeeded());
    expect(rect(view)).to.eql([100, 0, 500, 400]);
    expect(numbers(view.frame)).to.eql([200, 0, 400, 400]);
  });

  it('repeats the part of a block that modifyAnimations holds', () => {
    const { view } = scene();
    const animations = () => (view.center = [150, 50]);
    const group = halfway(() =>
      UIView.modifyAnimations({ withRepeatCount: 2, autoreverses: true, animations }),
    );
    expect([group.duration, rect(view)[0]]).to.eql([4 * LONG, 0]);
  });

  it('fades but does not move under reduced motion', async () => {
    await emulate({ reducedMotion: 'reduce' });
    const { view } = scene();
    linear(() => Object.assign(view, { center: [450, 50], alpha: 0 }));
    expect(rect(view)[0]).to.equal(400);
    expect(opacity(view)).to.be.above(0.9);
  });

  it('refuses bad input, and takes back a block that throws', () => {
    const { view } = scene();
    const animations = () => (view.alpha = 0);
    const call = (labels) => () => UIView.animate({ withDuration: 1, animations, ...labels });
    expect(call({ withDuration: -1 })).to.throw(RangeError, /UIView.animate: withDuration/);
    expect(call({ delay: NaN })).to.throw(RangeError, /delay/);
    expect(call({ duration: 1 })).to.throw(TypeError, /unknown label "duration"/);
    expect(call({ options: ['wobble'] })).to.throw(TypeError, /options/);
    expect(call({ animations: () => (animations(), (view.frame = 'no')) })).to.throw(TypeError);
    expect(view.alpha).to.equal(1);
    view.alpha = 0.5;
    expect([opacity(view), UIView.inheritedAnimationDuration]).to.eql([0.5, 0]);
  });

  it('reports a completion that throws, and still resolves', async () => {
    const completion = () => JSON.parse('{');
    const errors = await errorsOf(() =>
      UIView.animate({ withDuration: 0, animations() {}, completion }),
    );
    expect(errors).to.have.length(1);
  });
});

describe('UIView.animateKeyframes', () => {
  function path(options, fractions) {
    const { view } = scene();
    const add = (withRelativeStartTime, relativeDuration, center) =>
      UIView.addKeyframe({
        withRelativeStartTime,
        relativeDuration,
        animations: () => (view.center = center),
      });
    const group = held(0, () =>
      UIView.animateKeyframes({
        withDuration: 1,
        options: ['curveLinear', ...options],
        animations() {
          add(0, 0.2, [150, 50]);
          add(options.length ? 0.2 : 0.6, options.length ? 0.8 : 0.4, [150, 150]);
        },
      }),
    );
    return fractions.map((fraction) => {
      group.fraction = fraction;
      const { x, y } = view.layer.presentation().frame;
      expect(rect(view)[0]).to.be.closeTo(x, 0.6);
      return `${Math.round(x)} ${Math.round(y)}`;
    });
  }

  it('plays each keyframe in its time, and waits between them', () => {
    expect(path([], [0.1, 0.4, 0.8])).to.eql(['50 0', '100 0', '100 50']);
  });

  it('jumps, paces or rounds the path by the calculation mode', () => {
    expect(path(['calculationModeDiscrete'], [0.1, 0.5])).to.eql(['0 0', '100 0']);
    expect(path(['calculationModePaced'], [0.25, 0.75])).to.eql(['50 0', '100 50']);
    expect(path(['calculationModeCubic'], [0.2, 0.6])).to.eql(['100 0', '106 50']);
  });

  it('refuses a keyframe outside it', () => {
    const labels = { withRelativeStartTime: 0, relativeDuration: 1, animations() {} };
    expect(() => UIView.addKeyframe(labels)).to.throw(TypeError, /animateKeyframes/);
  });
});

describe('UIView.transition', () => {
  const picture = () => document.querySelector('ui-snapshot')?.shadowRoot.firstElementChild;
  const change = (view, option) => () =>
    UIView.transition({
      with: view,
      duration: 1,
      options: [option, 'curveLinear'],
      animations: () => (view.textContent = 'new'),
    });

  it('dissolves a picture of the old content over the new', async () => {
    const { view } = scene();
    view.layer.borderWidth = 3;
    Object.assign(view, { textContent: 'old', frame: [30, 40, 100, 100] });
    const group = held(0.5, change(view, 'transitionCrossDissolve'));
    expect([picture().textContent, opacity(picture())]).to.eql(['old', 0.5]);
    expect(rect(picture())).to.eql([30, 40, 100, 100]);
    await until(() => getComputedStyle(picture(), '::after').borderTopWidth === '3px');
    group.finish('end');
    expect(!!picture()).to.equal(false);
  });

  it('shows the old side and then the new in a flip, with the frame unchanged', () => {
    const view = fixture('<ui-view style="width: 100px; height: 100px">old</ui-view>');
    const group = held(0.25, change(view, 'transitionFlipFromLeft'));
    const shown = () => [picture(), view].map((side) => rect(side)[2] > 1);
    expect(shown()).to.eql([true, false]);
    expect(numbers(view.frame)).to.eql([0, 0, 100, 100]);
    group.fraction = 0.75;
    expect(shown()).to.eql([false, true]);
  });

  it('replaces one view with another, or hides and shows them', async () => {
    const { root, view } = scene();
    const to = new UIView({ frame: [0, 0, 50, 50] });
    const options = ['transitionCurlUp'];
    expect(await UIView.transition({ from: view, to, duration: 0.02, options })).to.equal(true);
    expect(root.subviews.map((each) => each === to)).to.eql([true]);
    root.addSubview(Object.assign(view, { isHidden: true }));
    options.push('showHideTransitionViews');
    await UIView.transition({ from: to, to: view, duration: 0.02, options });
    expect(root.subviews.map((each) => each.isHidden)).to.eql([true, false]);
  });
});

describe('UIViewPropertyAnimator', () => {
  function mover(duration, timing = { curve: 'easeIn' }) {
    const { view } = scene();
    const animations = () => Object.assign(view, { center: [450, 50], alpha: 0.2 });
    return { view, animator: new UIViewPropertyAnimator({ duration, ...timing, animations }) };
  }

  it('scrubs linearly, continues without a jump and ends once', async () => {
    const { view, animator } = mover(LONG);
    expect([animator.state, view.alpha]).to.eql(['inactive', 1]);
    animator.fractionComplete = 0.25;
    expect([animator.state, animator.isRunning, rect(view)[0]]).to.eql(['active', false, 100]);
    const withTimingParameters = new UISpringTimingParameters({ dampingRatio: 0.7 });
    animator.continueAnimation({ withTimingParameters, durationFactor: 0.5 });
    expect([animator.isRunning, rect(view)[0]]).to.eql([true, 100]);
    animator.continueAnimation({ durationFactor: 0.05 / LONG });
    expect(await ended(animator)).to.equal('end');
    expect([animator.state, rect(view)[0]]).to.eql(['inactive', 400]);
  });

  it('pauses where it is, with the fraction that is on screen', () => {
    const { view, animator } = mover(LONG);
    animator.scrubsLinearly = false;
    animator.fractionComplete = 0.5;
    expect(rect(view)[0]).to.equal(126);
    animator.startAnimation();
    animator.scrubsLinearly = true;
    animator.pauseAnimation();
    expect(rect(view)[0]).to.equal(126);
    expect(animator.fractionComplete).to.be.closeTo(0.315, 0.002);
  });

  it('puts the model back when it runs in reverse', async () => {
    const { view, animator } = mover(0.1);
    animator.fractionComplete = 0.75;
    animator.isReversed = true;
    expect(animator.fractionComplete).to.be.closeTo(0.25, 1e-6);
    animator.startAnimation();
    expect(await ended(animator)).to.equal('start');
    expect([view.frame.x, rect(view)[0], view.style.opacity]).to.eql([0, 0, '']);
  });

  it('stops at what is on screen, and finishes at any position', () => {
    for (const [at, x] of Object.entries({ current: 200, start: 0, end: 400 })) {
      const { view, animator } = mover(LONG);
      const positions = [];
      animator.addCompletion((position) => positions.push(position));
      animator.fractionComplete = 0.5;
      expect(() => animator.finishAnimation({ at })).to.throw(TypeError, /stopAnimation/);
      animator.stopAnimation(false);
      expect([animator.state, Math.round(view.frame.x)]).to.eql(['stopped', 200]);
      animator.finishAnimation({ at });
      expect([positions, Math.round(view.frame.x)]).to.eql([[at], x]);
    }
  });

  it('gives added animations the time that is left', () => {
    const { view, animator } = mover(LONG, { curve: 'linear' });
    animator.fractionComplete = 0.5;
    animator.addAnimations(() => (view.layer.cornerRadius = 40), { delayFactor: 0.5 });
    animator.fractionComplete = 0.875;
    expect(view.layer.presentation().cornerRadius).to.be.closeTo(20, 0.1);
  });

  it('waits at its end when it pauses on completion', async () => {
    const { animator } = mover(0.02);
    animator.pausesOnCompletion = true;
    animator.startAnimation({ afterDelay: 0.02 });
    await until(() => !animator.isRunning);
    expect([animator.state, animator.fractionComplete]).to.eql(['active', 1]);
  });
});

describe('captured animations', () => {
  for (const end of ['start', 'end']) {
    it(`play to their ${end} together, and then call each completion once`, async () => {
      const { root, view } = scene();
      const calls = [];
      const completion = (result) => calls.push(result);
      const group = held(0.75, () => {
        UIView.animate({
          withDuration: 1,
          animations: () => (view.center = [150, 50]),
          completion,
        });
        const animations = () => (root.alpha = 0.5);
        UIViewPropertyAnimator.runningPropertyAnimator({ withDuration: 2, animations, completion });
      });
      expect([group.duration, rect(view)[0], calls]).to.eql([2, 100, []]);
      group.continueTo(end, 0.05);
      await until(() => calls.length);
      expect(calls).to.eql([end === 'end', end]);
      expect([view.frame.x, root.alpha]).to.eql(end === 'end' ? [100, 0.5] : [0, 1]);
    });
  }
});
