import type { UIView } from '@uikit-elements/view';
import { TAP_MOVEMENT, followsTap, travelOf } from './taps.js';
import type { UITouch } from './ui-touch.js';

/** The most fingers that one tap is remembered to have: a hand's. */
const REMEMBERED = 5;

/** The touches that last lifted from each view, newest first. */
const lifted = new WeakMap<UIView, UITouch[]>();

/** Counts a touch that has just landed. */
export function startTapCount(touch: UITouch): void {
  const before = touch.view && lifted.get(touch.view)?.find((tap) => followsTap(touch, tap));
  Object.assign(touch, { tapCount: (before?.tapCount ?? 0) + 1 });
}

export function updateTapCount(touch: UITouch): void {
  const { view, phase } = touch;
  if (travelOf(touch) >= TAP_MOVEMENT) Object.assign(touch, { tapCount: 0 });
  if (view && phase === 'ended') {
    lifted.set(view, [touch, ...(lifted.get(view) ?? [])].slice(0, REMEMBERED));
  }
}
