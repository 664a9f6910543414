// Buttons and cells act on a click, which recognizers can delay or cancel as they can a touch.
import { touchState } from './symbols.js';
import { touchesBehind } from './tap-events.js';
import type { UITouch } from './ui-touch.js';
import { undecidedAbout } from './view-touches.js';

const isTaken = (touch: UITouch): unknown => touch[touchState].isTaken;

const isHeld = (touch: UITouch): boolean =>
  undecidedAbout(touch).some((each) => each.delaysTouchesBegan || each.delaysTouchesEnded);

/** @internal Whether a recognizer has taken the touch behind a click, or may yet. */
export const isWithheld = (click: Event): boolean =>
  touchesBehind(click).some((touch) => isTaken(touch) || isHeld(touch));

/** @internal Acts on a click: now, once the recognizers that delay it have failed, or never. */
export function whenClickCounts(click: Event, perform: () => void): void {
  const touches = touchesBehind(click);
  if (touches.some(isTaken)) return;
  const held = touches.find(isHeld);
  if (held) held[touchState].retryClick = () => whenClickCounts(click, perform);
  else perform();
}
