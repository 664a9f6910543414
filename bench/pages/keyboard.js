import { UIScrollView } from 'uikit-elements/scroll-view';
import { UITextField } from 'uikit-elements/text-field';
import { afterFrame, nextFrame } from './timing.js';

const HEIGHT = 300;
let view;
let fields;

/** Shrinks the visual viewport, as a phone's keyboard does. */
function setKeyboard(height) {
  Object.defineProperty(visualViewport, 'height', {
    configurable: true,
    value: innerHeight - height,
  });
  visualViewport.dispatchEvent(new Event('resize'));
}

async function untilClear(field) {
  do await nextFrame();
  while (view.isScrollAnimating);
  if (field.getBoundingClientRect().bottom > innerHeight - HEIGHT)
    throw new Error('The field must end up above the keyboard.');
}

/** A form that fills the screen with its first ten fields, the last of which has the focus. */
export async function build(count) {
  view = document.body.appendChild(new UIScrollView());
  view.style.cssText = 'position: fixed; inset: 0';
  const form = view.appendChild(document.createElement('form'));
  fields = Array.from({ length: count }, () => form.appendChild(new UITextField()));
  for (const field of fields) field.style.height = `${innerHeight / 10}px`;
  fields[9].focus();
  await afterFrame();
}

/** The frames painted after the viewport's event before one in which the content has moved. */
export async function framesBeforeMoving() {
  setKeyboard(HEIGHT);
  for (let frames = 0; frames < 60; frames++) {
    await afterFrame();
    if (view.contentOffset.y) return frames;
  }
  throw new Error('The reveal must start.');
}

export function raiseKeyboard() {
  setKeyboard(HEIGHT);
  return untilClear(fields[9]);
}

/** The milliseconds that avoidance takes to start a reveal under a keyboard that is up. */
export async function timeReveals(times) {
  let total = 0;
  for (let time = 0; time < times; time++) {
    view.contentOffset = [0, 0];
    fields[8 + (time % 2)].querySelector('input').focus({ preventScroll: true });
    const start = performance.now();
    setKeyboard(HEIGHT);
    // Avoidance waits for the layout pass, which is a microtask.
    await Promise.resolve();
    total += performance.now() - start;
    if (!view.isScrollAnimating) throw new Error('The reveal must start.');
    await afterFrame();
  }
  return total / times;
}
