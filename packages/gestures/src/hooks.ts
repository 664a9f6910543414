// Where code that a pager does not need joins in.
import { guarded, type UIView } from '@uikit-elements/core';
import { touchState } from './symbols.js';
import type { UIEvent } from './ui-event.js';
import type { UIGestureRecognizer } from './ui-gesture-recognizer.js';
import type { UITouch } from './ui-touch.js';

/** @internal Filled in by `installTouches`. */
export const touchHooks: {
  /** May redirect the touch. True if it is to be followed even though no recognizer wants it. */
  didLand?(touch: UITouch, event: UIEvent): boolean;
  allows?(recognizer: UIGestureRecognizer, touch: UITouch): boolean;
  /** The recognizers have heard of the touch's latest phase. */
  didDeliver?(touch: UITouch): void;
  /** Before the recognizer's actions. */
  didRecognize?(recognizer: UIGestureRecognizer, touch: UITouch): void;
  didFail?(recognizer: UIGestureRecognizer): void;
  didChangeRecognizers?(view: UIView): void;
} = {};

/** By `pointerdown` event: who is waiting to hear, or null once the touch is taken. */
const observers = new WeakMap<Event, (() => void)[] | null>();

/** @internal */
export function takeTouch({ [touchState]: { down } }: UITouch): void {
  const waiting = observers.get(down);
  observers.set(down, null);
  waiting?.forEach((callback) => guarded(callback));
}

/**
 * @internal Calls back once if a recognizer that cancels touches in views takes the touch that
 * began with `down`: before the recognizer's action, or at once if that has happened already.
 */
export function whenTouchIsTaken(down: PointerEvent, callback: () => void): void {
  const waiting = observers.get(down);
  if (waiting === null) callback();
  else observers.set(down, [...(waiting ?? []), callback]);
}
