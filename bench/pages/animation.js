import { UIView } from 'uikit-elements/animation';
import { afterFrame, nextFrame } from './timing.js';

/** Seconds: longer than any measurement. */
const DURATION = 30;
const TURNED = [0, 1, -1, 0, 0, 0];

let views = [];

export function build(count) {
  const root = document.body.appendChild(new UIView({ frame: [0, 0, 400, 600] }));
  views = Array.from({ length: count }, (_, index) => {
    const view = new UIView({ frame: [(index % 20) * 10, (index % 500) + 10, 8, 8] });
    view.backgroundColor = 'tomato';
    root.addSubview(view);
    return view;
  });
  return afterFrame();
}

export function animateViews() {
  UIView.animate({
    withDuration: DURATION,
    usingSpringWithDamping: 0.7,
    animations() {
      for (const view of views) {
        view.center = [view.center.x + 150, view.center.y];
        view.transform = TURNED;
        view.alpha = 0.3;
      }
    },
  });
  return afterFrame();
}

export function animateElements() {
  const end = { transform: 'translateX(150px) rotate(90deg)', opacity: 0.3 };
  for (const view of views) view.animate(end, DURATION * 1000);
  return afterFrame();
}

export function animateByScript() {
  const start = performance.now();
  const step = (now) => {
    const progress = (now - start) / DURATION / 1000;
    for (const { style } of views) {
      style.transform = `translateX(${150 * progress}px) rotate(${90 * progress}deg)`;
      style.opacity = 1 - 0.7 * progress;
    }
    requestAnimationFrame(step);
  };
  requestAnimationFrame(step);
  return nextFrame();
}

/** Waits on a timer, since asking for frames would itself wake the main thread. */
export const wait = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
