import { expect } from 'chai';
import { UIImageView } from 'uikit-elements/image-view';
import { UILabel } from 'uikit-elements/label';
import {
  CATransform3D,
  CATransform3DConcat,
  CATransform3DIdentity,
  CATransform3DIsAffine,
  CATransform3DIsIdentity,
  CATransform3DMakeRotation,
  CATransform3DMakeScale,
  CATransform3DMakeTranslation,
  CATransform3DRotate,
  CATransform3DScale,
  CATransform3DTranslate,
  UIColor,
  UICornerConfiguration,
  UIGraphicsGetCurrentContext,
  UIView,
  UIViewPropertyAnimator,
} from 'uikit-elements/view-effects';
import {
  afterTest,
  click,
  colorsAt,
  fixture,
  nextFrame,
  skipIn,
  until,
} from '../../harness/index.js';

const NAMES = {
  red: [255, 0, 0],
  blue: [0, 0, 255],
  white: [255, 255, 255],
  pink: [255, 128, 128],
};

async function seenAt(...points) {
  const nameOf = (color) =>
    Object.keys(NAMES).find((name) => NAMES[name].every((c, i) => Math.abs(c - color[i]) < 12));
  return (await colorsAt(...points)).map((color) => nameOf(color) ?? `${color}`).join(' ');
}

/** A mask that is more than a box is painted into a picture, and shows once that has loaded. */
const paintedPictures = [];
const { toDataURL } = HTMLCanvasElement.prototype;
HTMLCanvasElement.prototype.toDataURL = function (...options) {
  paintedPictures.push(toDataURL.apply(this, options));
  return paintedPictures.at(-1);
};

async function untilMasksLoad() {
  const load = (src) => Object.assign(new Image(), { crossOrigin: 'anonymous', src }).decode();
  await nextFrame();
  for (const src of paintedPictures.splice(0)) await load(src);
  // WebKit loads a picture once more when it is in the style.
  for (const view of document.querySelectorAll('ui-view')) {
    const [, src] = /^url\("?([^")]+)/.exec(getComputedStyle(view).maskImage) ?? [];
    if (src) await load(src);
  }
}

async function expectSeen(expected, ...points) {
  await untilMasksLoad();
  expect(await seenAt(...points)).to.equal(expected);
}

const box = (frame, properties = {}, Class = UIView) =>
  Object.assign(new Class({ frame }), { backgroundColor: 'red' }, properties);

function shown(frame = [0, 0, 200, 200], properties = {}, Class = UIView) {
  const view = box(frame, properties, Class);
  fixture(box([0, 0, 600, 400], { backgroundColor: 'white' })).addSubview(view);
  return view;
}

function pausedAt(fraction, animations) {
  const animator = new UIViewPropertyAnimator({ duration: 1, curve: 'linear', animations });
  animator.pauseAnimation();
  animator.fractionComplete = fraction;
  afterTest(() => animator.state === 'active' && animator.stopAnimation(true));
  return animator;
}

describe('mask', () => {
  it('shows the view and its subviews only where the mask is, until it is taken away', async () => {
    const view = shown();
    view.addSubview(box([100, 0, 100, 200], { backgroundColor: 'blue' }));
    view.mask = box([50, 50, 100, 100]);
    await expectSeen('white red blue white', [40, 100], [60, 100], [140, 100], [160, 100]);
    expect(view.subviews).to.have.length(1);
    view.mask = null;
    await expectSeen('red blue', [40, 100], [160, 100]);
  });

  it('follows the corners, opacity, frame and hiding of the mask', async () => {
    const view = shown();
    const mask = (view.mask = box([0, 0, 200, 200]));
    mask.layer.cornerRadius = 80;
    await expectSeen('white white red red', [15, 15], [185, 185], [32, 32], [100, 3]);
    mask.layer.maskedCorners = ['layerMinXMaxYCorner'];
    mask.alpha = 0.5;
    await expectSeen(
      'pink pink white pink pink',
      [15, 15],
      [185, 185],
      [15, 185],
      [80, 80],
      [79, 79],
    );
    mask.frame = [100, 0, 100, 200];
    await expectSeen('white pink', [90, 20], [110, 20]);
    mask.isHidden = true;
    await expectSeen('white', [110, 20]);
  });

  it('shows no seams at fractional sizes and scales', async () => {
    const view = shown(undefined, { transform: { scaleX: 0.93, y: 0.93 } });
    view.mask = box([10.3, 5.5, 180.2, 180.4], { alpha: 0.5 });
    view.mask.layer.cornerRadius = 30.4;
    const diagonal = Array.from({ length: 140 }, (_, step) => [30 + step, 28 + step]);
    await expectSeen(diagonal.map(() => 'pink').join(' '), ...diagonal);
  });

  it('shows nothing through a mask with no colour, and fades by a gradient', async () => {
    const view = shown();
    view.mask = new UIView({ frame: [0, 0, 200, 200] });
    await expectSeen('white', [100, 100]);
    view.mask.style.backgroundImage = 'linear-gradient(#000 10%, #0000 90%)';
    await expectSeen('red pink white', [100, 5], [100, 100], [100, 195]);
  });

  it('is in the coordinates of the bounds, and leaves touches alone', async () => {
    const view = shown();
    view.mask = box([50, 0, 50, 200]);
    await nextFrame();
    view.bounds = [50, 0, 200, 200];
    await expectSeen('red white', [25, 100], [75, 100]);
    let clicks = 0;
    view.onclick = () => clicks++;
    await click([150, 100]);
    expect(clicks).to.equal(1);
  });

  it('takes in subviews and transforms', async () => {
    const view = shown();
    view.mask = new UIView({ frame: [0, 0, 200, 200] });
    const diamond = box([50, 50, 100, 100], { transform: { rotationAngle: Math.PI / 4 } });
    view.mask.addSubview(diamond);
    await expectSeen('red white', [100, 38], [55, 55]);
    diamond.removeFromSuperview();
    await expectSeen('white', [100, 100]);
  });

  it('takes in what the mask draws, and draws again', async () => {
    let hole = 0;
    class Spotlight extends UIView {
      draw() {
        UIColor.label.setFill();
        UIGraphicsGetCurrentContext().fillRect(0, 0, 200, 200);
        UIGraphicsGetCurrentContext().clearRect(hole, 0, 100, 200);
      }
    }
    const view = shown();
    view.mask = new Spotlight({ frame: [0, 0, 200, 200] });
    await expectSeen('white red', [50, 100], [150, 100]);
    hole = 100;
    view.mask.setNeedsDisplay();
    await expectSeen('red white', [50, 100], [150, 100]);
  });

  it("takes in a picture by its content mode, and a label's text", async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 20, height: 10 });
    canvas.getContext('2d').fillRect(0, 0, 10, 10);
    const view = shown();
    view.mask = new UIImageView({ frame: [0, 0, 200, 200], image: canvas.toDataURL() });
    view.mask.contentMode = 'scaleAspectFit';
    await view.mask.image.loaded;
    await expectSeen('red white white', [50, 100], [150, 100], [50, 20]);
    const label = { text: 'I', font: 'bold 180px sans-serif', textAlignment: 'center' };
    view.mask = Object.assign(new UILabel({ frame: [0, 0, 200, 200] }), label);
    await expectSeen('red white', [100, 100], [30, 100]);
    view.mask.text = '';
    await expectSeen('white', [100, 100]);
  });

  it('follows an animation of the mask, scrubbed and then playing', async () => {
    const view = shown();
    const mask = (view.mask = box([0, 0, 0, 200]));
    const animator = pausedAt(0.5, () => (mask.frame = [0, 0, 200, 200]));
    await expectSeen('red white', [90, 100], [110, 100]);
    animator.fractionComplete = 0.25;
    await expectSeen('red white', [40, 100], [60, 100]);
    animator.stopAnimation(true);
    void UIView.animate({
      withDuration: 60,
      options: ['curveLinear'],
      animations: () => (mask.frame = [0, 0, 6000, 200]),
    });
    afterTest(() => mask.layer.removeAllAnimations());
    await until(() => parseFloat(getComputedStyle(view).maskSize) > 80);
    await expectSeen('red', [75, 100]);
  });

  it('never blanks the view while a painted mask animates', async function () {
    skipIn(this, 'webkit', 'on a busy machine it can still load a picture too late for its frame');
    const view = shown();
    view.mask = new UIView({ frame: [0, 0, 200, 200] });
    const square = box([50, 50, 100, 100]);
    view.mask.addSubview(square);
    await expectSeen('red white', [100, 100], [10, 10]);
    void UIView.animate({
      withDuration: 120,
      options: ['curveLinear'],
      animations: () => (square.frame = [50, 50, 6000, 100]),
    });
    afterTest(() => square.layer.removeAllAnimations());
    const middles = new Set();
    await until(async () => {
      const [middle, edge] = (await seenAt([100, 100], [190, 100])).split(' ');
      middles.add(middle);
      return edge === 'red';
    });
    expect([...middles]).to.eql(['red']);
  });

  it('serves one view at a time, and refuses a cycle', async () => {
    const view = shown();
    const other = box([200, 0, 200, 200], { backgroundColor: 'blue' });
    const mask = box([0, 0, 10, 10]);
    view.superview.addSubview(other);
    view.addSubview(mask);
    view.mask = mask;
    other.mask = mask;
    expect([view.mask === null, mask.isConnected]).to.eql([true, false]);
    expect(() => (other.mask = other.superview)).to.throw(/UIView.mask cannot be/);
    expect(() => (other.mask = 'red')).to.throw(TypeError, /UIView.mask must be a UIView/);
    await expectSeen('red blue white', [100, 100], [205, 5], [300, 100]);
  });
});

describe('transform3D', () => {
  const turned = (angle) =>
    CATransform3DRotate(CATransform3DIdentity.with({ m34: -1 / 200 }), angle, 0, 1, 0);

  it('multiplies as the browser does', () => {
    const start = CATransform3DConcat(
      CATransform3DMakeScale(2, 3, 4),
      CATransform3DMakeTranslation(5, 6, 7),
    );
    const ours = CATransform3DScale(
      CATransform3DTranslate(CATransform3DRotate(start, 1, 1, 2, 3), 8, 9, 10),
      2,
      1,
      3,
    );
    const theirs = new DOMMatrix(
      'translate3d(5px,6px,7px) scale3d(2,3,4) rotate3d(1,2,3,1rad) translate3d(8px,9px,10px) scale3d(2,1,3)',
    );
    for (const [name, entry] of Object.entries(ours))
      expect(entry, name).to.be.closeTo(theirs[name], 1e-4);
    expect(CATransform3DIsIdentity(CATransform3DMakeRotation(1, 0, 0, 0))).to.equal(true);
    expect(CATransform3DIsAffine(CATransform3DMakeRotation(1, 0, 0, 1))).to.equal(true);
    expect(() => CATransform3DMakeScale(1, NaN, 1)).to.throw(RangeError, /CATransform3DMakeScale/);
    expect(() => new CATransform3D([1, 2])).to.throw(TypeError, /16 numbers/);
  });

  it('shows perspective, and is one property with transform', async () => {
    const view = shown([100, 100, 200, 200]);
    view.layer.transform = turned(Math.PI / 3);
    // The left edge comes nearer, and so grows.
    await expectSeen('red white', [125, 70], [230, 110]);
    expect(view.transform3D.equalTo(turned(Math.PI / 3))).to.equal(true);
    expect(view.transform.a).to.be.closeTo(0.5, 1e-9);
    view.transform = { translationX: 10, y: 0 };
    expect([view.transform3D.m41, view.transform3D.m34]).to.eql([10, 0]);
    expect(view.getBoundingClientRect().height).to.equal(200);
    view.transform3D = CATransform3DMakeScale(2, 2, 1);
    expect(view.frame.width).to.equal(400);
  });

  it('animates by turning, there and back through transform', () => {
    const view = shown([100, 100, 200, 200]);
    const width = () => view.getBoundingClientRect().width;
    const there = pausedAt(
      0.5,
      () => (view.transform3D = CATransform3DMakeRotation((2 * Math.PI) / 3, 0, 1, 0)),
    );
    expect(width()).to.be.closeTo(100, 1);
    there.stopAnimation(false);
    there.finishAnimation({ at: 'end' });
    pausedAt(0.75, () => (view.transform = null));
    expect(width()).to.be.closeTo(200 * Math.cos(Math.PI / 6), 1);
    expect(CATransform3DIsIdentity(view.transform3D)).to.equal(true);
  });
});

describe('cornerConfiguration', () => {
  it('keeps a capsule at any size', async () => {
    const view = shown([0, 0, 200, 100], { cornerConfiguration: UICornerConfiguration.capsule() });
    expect(view.effectiveRadius({ corner: 'topLeft' })).to.equal(50);
    await expectSeen('white red', [10, 10], [20, 20]);
    view.frame = [0, 0, 200, 300];
    expect(view.effectiveRadius({ corner: 'allCorners' })).to.equal(100);
    await expectSeen('white', [20, 20]);
    view.cornerConfiguration = UICornerConfiguration.capsule({ maximumRadius: 12 });
    expect(view.effectiveRadius({ corner: ['bottomLeft'] })).to.equal(12);
  });

  it('rounds each corner by itself, animates and goes back to CSS', async () => {
    const view = shown();
    view.cornerConfiguration = UICornerConfiguration.corners({ bottomLeftRadius: 80 });
    await expectSeen('red red white', [3, 3], [197, 197], [10, 190]);
    pausedAt(0.5, () => (view.cornerConfiguration = UICornerConfiguration.capsule()));
    const { borderTopLeftRadius, borderBottomLeftRadius } = getComputedStyle(view);
    expect([borderTopLeftRadius, borderBottomLeftRadius]).to.eql(['50px', '90px']);
    view.layer.removeAllAnimations();
    view.cornerConfiguration = null;
    expect(view.effectiveRadius({ corner: 'allCorners' })).to.equal(0);
    expect(() => UICornerConfiguration.corners({ radius: -1 })).to.throw(RangeError, /radius/);
    expect(() => (view.cornerConfiguration = 8)).to.throw(TypeError, /capsule/);
  });
});

describe('snapshots', () => {
  function card() {
    const view = shown([0, 0, 100, 100]);
    view.addSubview(box([10, 10, 80, 80], { backgroundColor: 'blue' }));
    return view;
  }

  it('keep what the view showed, and stretch with their frame', async () => {
    const view = card();
    const snapshot = view.snapshotView({ afterScreenUpdates: false });
    expect(`${snapshot.frame}`).to.equal('{{0, 0}, {100, 100}}');
    view.subviews[0].removeFromSuperview();
    await nextFrame();
    view.superview.addSubview(snapshot);
    snapshot.frame = [200, 0, 300, 200];
    await expectSeen(
      'red red blue blue red',
      [50, 50],
      [225, 100],
      [235, 25],
      [465, 175],
      [495, 195],
    );
    expect(snapshot.subviews).to.have.length(0);
    pausedAt(0.5, () => (snapshot.frame = [200, 0, 100, 200]));
    await expectSeen('blue red white', [375, 100], [390, 100], [410, 100]);
  });

  it('lay out and draw first only after screen updates', async () => {
    let color = UIColor.red;
    class Swatch extends UIView {
      draw() {
        color.setFill();
        UIGraphicsGetCurrentContext().fillRect(0, 0, 100, 100);
      }
    }
    const view = shown([0, 0, 100, 100], { backgroundColor: null }, Swatch);
    await nextFrame();
    color = UIColor.blue;
    view.setNeedsDisplay();
    for (const afterScreenUpdates of [false, true]) {
      const snapshot = view.snapshotView({ afterScreenUpdates });
      snapshot.center = [afterScreenUpdates ? 250 : 150, 50];
      view.superview.addSubview(snapshot);
    }
    await expectSeen('red blue', [150, 50], [250, 50]);
  });

  it('keep the scroll position, however late they are added', async () => {
    const view = shown([0, 0, 100, 100]);
    view.style.overflow = 'hidden';
    view.addSubview(box([0, 100, 100, 200], { backgroundColor: 'blue' }));
    view.scrollTop = 50;
    const snapshot = view.snapshotView({ afterScreenUpdates: true });
    await nextFrame();
    snapshot.center = [250, 50];
    view.superview.addSubview(snapshot);
    await expectSeen('red blue', [250, 40], [250, 60]);
  });

  it('take a part, and keep the caps from stretching', async () => {
    const view = card();
    const snapshot = view.resizableSnapshotView({
      from: [0, 0, 100, 50],
      afterScreenUpdates: false,
      withCapInsets: [20, 20, 0, 20],
    });
    snapshot.frame = [200, 0, 300, 200];
    view.superview.addSubview(snapshot);
    await expectSeen(
      'red blue blue red red blue',
      [205, 100],
      [215, 15],
      [485, 100],
      [495, 100],
      [350, 5],
      [350, 195],
    );
    expect(() =>
      view.resizableSnapshotView({ from: [0, 0, 10, 10], withCapInsets: [5, 5, 5, 5] }),
    ).to.throw(RangeError, /cap insets/);
    expect(new UIView().snapshotView({ afterScreenUpdates: true })).to.equal(null);
  });
});

describe('the delete animation', () => {
  it('shrinks and fades views, with other changes alongside, and then removes them', async () => {
    const view = shown();
    const root = view.superview;
    let wasGone;
    const done = UIView.perform('delete', {
      on: [view],
      animations: () => (root.alpha = 0.5),
      completion: () => (wasGone = !view.superview),
    });
    const animations = view.getAnimations();
    for (const animation of animations) animation.currentTime = 175;
    expect(+getComputedStyle(view).opacity).to.be.closeTo(0.5, 0.05);
    expect(view.getBoundingClientRect().width).to.be.closeTo(110, 5);
    expect(root.getAnimations()).to.have.length(1);
    expect([await done, wasGone, view.alpha, view.transform.isIdentity]).to.eql([
      true,
      true,
      1,
      true,
    ]);
    expect(() => UIView.perform('delete', { on: view })).to.throw(TypeError, /array of views/);
  });
});

describe('clearsContextBeforeDrawing', () => {
  it('when false, keeps the last drawing under the next', async () => {
    let x = 0;
    class Trail extends UIView {
      draw() {
        const context = UIGraphicsGetCurrentContext();
        UIColor.blue.setFill();
        context.translate(x, 0);
        context.fillRect(0, 0, 50, 50);
      }
    }
    const view = shown(undefined, { clearsContextBeforeDrawing: false }, Trail);
    const points = [
      [25, 25],
      [75, 25],
      [125, 25],
      [175, 25],
    ];
    for (x of [0, 50, 100]) {
      view.setNeedsDisplay();
      await nextFrame(2);
    }
    await expectSeen('blue blue blue red', ...points);
    view.clearsContextBeforeDrawing = true;
    view.setNeedsDisplay();
    await expectSeen('red red blue red', ...points);
  });
});
