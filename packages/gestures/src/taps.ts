// What makes a touch a tap, and two taps a double tap. UIKit publishes none of these limits.
import type { Offset, UIView } from '@uikit-elements/view';
import { touchState } from './symbols.js';
import type { UITouch } from './ui-touch.js';

/** @internal Client pixels that a tap may wander. Ours: where a pan would begin. */
export const TAP_MOVEMENT = 10;
/** @internal Seconds from one tap's lift to the next one's landing. Ours. */
export const TAP_INTERVAL = 0.35;
/** Client pixels between the taps of a double tap. Ours: the least size of a touch target. */
const TAP_SPREAD = 44;

/** The most fingers that one tap is remembered to have: a hand's. */
const REMEMBERED_FINGERS = 5;

/** The touches that last lifted from each view, newest first. */
const liftedTouches = new WeakMap<UIView, UITouch[]>();

const distance = (a: Offset, b: Offset): number => Math.hypot(a.x - b.x, a.y - b.y);

/** @internal How far a touch is from where it landed, in client pixels. */
export const travelOf = (touch: UITouch): number =>
  distance(touch[touchState].point, touch[touchState].start);

/** @internal Whether a touch that has just landed comes soon enough after a tap, and near it. */
export const followsTap = (touch: UITouch, tap: UITouch): boolean =>
  touch.timestamp - tap.timestamp <= TAP_INTERVAL &&
  distance(touch[touchState].start, tap[touchState].start) <= TAP_SPREAD;

/** Brings a touch's `tapCount` up to date with its latest phase. */
export function countTaps(touch: UITouch): void {
  const { view, phase } = touch;
  const state = touch[touchState];
  const lifted = (view && liftedTouches.get(view)) ?? [];
  if (phase === 'began')
    state.tapCount += lifted.find((tap) => followsTap(touch, tap))?.tapCount ?? 0;
  if (travelOf(touch) >= TAP_MOVEMENT) state.tapCount = 0;
  if (view && phase === 'ended')
    liftedTouches.set(view, [touch, ...lifted].slice(0, REMEMBERED_FINGERS));
}
