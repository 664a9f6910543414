const { CGAffineTransform, UISpringTimingParameters, UIView, UIViewPropertyAnimator } = UIKit;

/** Points between a stage's edge and the views on it. */
const INSET = 14;

/** Plays a tile when it is tapped. `isOn` alternates, so that every second tap goes back. */
function onTap(id, play) {
  const tile = document.getElementById(id);
  const stage = tile.querySelector('.stage');
  let isOn = false;
  tile.addEventListener('click', () => play(stage.subviews[0], (isOn = !isOn), stage));
}

function moveTo(view, isRight) {
  const margin = INSET + view.bounds.width / 2;
  view.center = view.center.with({ x: isRight ? view.superview.bounds.width - margin : margin });
}

onTap('curves', (_, isOn, stage) => {
  ['curveLinear', 'curveEaseIn', 'curveEaseOut', 'curveEaseInOut'].forEach((curve, index) => {
    const animations = () => moveTo(stage.subviews[index], isOn);
    UIView.animate({ withDuration: 1, options: [curve], animations });
  });
});

onTap('spring', (box, isOn) => {
  UIView.animate({ springDuration: 0.6, bounce: 0.45, animations: () => moveTo(box, isOn) });
});

onTap('keyframes', (box, _, stage) => {
  const [left, right] = [2 * INSET, stage.bounds.width - 2 * INSET];
  const corners = [
    [right, 26],
    [right, 66],
    [left, 66],
    [left, 26],
  ];
  UIView.animateKeyframes({
    withDuration: 1.6,
    animations() {
      corners.forEach((corner, index) => {
        UIView.addKeyframe({
          withRelativeStartTime: index / 4,
          relativeDuration: 1 / 4,
          animations() {
            box.center = corner;
            box.transform = CGAffineTransform.identity.rotated({ by: ((index + 1) * Math.PI) / 2 });
          },
        });
      });
    },
  });
});

onTap('layer', (swatch, isOn) => {
  swatch.layer.borderColor = 'systemYellow';
  UIView.animate({
    withDuration: 0.6,
    animations() {
      swatch.backgroundColor = isOn ? 'systemPurple' : 'systemPink';
      swatch.layer.cornerRadius = isOn ? 26 : 10;
      swatch.layer.borderWidth = isOn ? 5 : 0;
      swatch.layer.shadowOpacity = isOn ? 0.35 : 0;
      swatch.layer.shadowOffset = [0, 4];
    },
  });
});

onTap('layout', (bars) => {
  const wide = bars.querySelector('.wide');
  UIView.animate({
    withDuration: 0.6,
    usingSpringWithDamping: 0.75,
    animations() {
      wide.classList.remove('wide');
      (wide.nextElementSibling ?? bars.firstElementChild).classList.add('wide');
      bars.layoutIfNeeded();
    },
  });
});

for (const [id, there, back] of [
  ['flip', 'transitionFlipFromLeft', 'transitionFlipFromRight'],
  ['curl', 'transitionCurlUp', 'transitionCurlDown'],
  ['dissolve', 'transitionCrossDissolve', 'transitionCrossDissolve'],
]) {
  onTap(id, (picture, isOn) => {
    UIView.transition({
      with: picture,
      duration: 0.7,
      options: [isOn ? there : back],
      animations() {
        picture.classList.toggle('sunny', isOn);
        picture.firstElementChild.className = `icon icon-${isOn ? 'sun' : 'mountain'}`;
      },
    });
  });
}

const slider = document.querySelector('input');
const traveller = document.querySelector('.animator .box');
const animator = new UIViewPropertyAnimator({
  duration: 1,
  animations() {
    moveTo(traveller, true);
    traveller.transform = CGAffineTransform.identity.rotated({ by: Math.PI });
    traveller.backgroundColor = 'systemTeal';
    traveller.layer.cornerRadius = 22;
  },
});
// It stays active at either end, so that it can be scrubbed again.
animator.pausesOnCompletion = true;

slider.addEventListener('input', () => {
  animator.pauseAnimation();
  animator.isReversed = false;
  animator.fractionComplete = slider.valueAsNumber;
});

document.getElementById('play').addEventListener('click', () => {
  animator.pauseAnimation();
  animator.isReversed = slider.valueAsNumber === 1;
  slider.value = animator.isReversed ? 0 : 1;
  animator.continueAnimation({
    withTimingParameters: new UISpringTimingParameters({ dampingRatio: 0.8 }),
    durationFactor: 1,
  });
});
