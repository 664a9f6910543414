// Buttons and cells act on a click, and recognizers have the same say in that as in a touch.
import { guarded } from '@uikit-elements/element';
import { touchState } from './symbols.js';
import { touchesBehind } from './tap-events.js';
import type { UITouch } from './ui-touch.js';
import { undecidedAbout } from './view-touches.js';

/** What waits for the recognizers of a touch to decide. */
const waiting = new WeakMap<UITouch, () => void>();

const isTaken = (touch: UITouch): unknown => touch[touchState].isTaken;

const isHeld = (touch: UITouch): boolean =>
  undecidedAbout(touch).some((each) => each.delaysTouchesBegan || each.delaysTouchesEnded);

/** @internal Whether a recognizer has taken the touch behind a click, or may yet. */
export const isWithheld = (click: Event): boolean =>
  touchesBehind(click).some((touch) => isTaken(touch) || isHeld(touch));

/** @internal Acts on a click: now, once the recognizers that delay it have failed, or never. */
export function whenClickCounts(click: Event, act: () => void): void {
  const touches = touchesBehind(click);
  if (touches.some(isTaken)) return;
  const held = touches.find(isHeld);
  if (held) waiting.set(held, () => whenClickCounts(click, act));
  else act();
}

/** Call it when a recognizer of the touch has decided. */
export function reconsiderClick(touch: UITouch): void {
  const retry = waiting.get(touch);
  waiting.delete(touch);
  if (retry) guarded(retry);
}
