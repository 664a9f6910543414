// Hands a touch to its view, except while a recognizer delays it or once one has taken it.
import { callSafely, guarded } from '@uikit-elements/element';
import { isUndecidedAbout, touchState } from './symbols.js';
import { UIEvent } from './ui-event.js';
import type { UIGestureRecognizer } from './ui-gesture-recognizer.js';
import {
  TOUCH_METHODS,
  isDown,
  touchesDown,
  type TouchSnapshot,
  type UITouch,
} from './ui-touch.js';

function snapshotOf(touch: UITouch): TouchSnapshot {
  const { phase, event, point, previous } = touch[touchState];
  return { phase, event, point, previous };
}

/** Calls the view's `touches…` method, with the touch as it was at the snapshot. */
function send(touch: UITouch, snapshot: TouchSnapshot): void {
  const state = touch[touchState];
  const { receiver } = state;
  const present = snapshotOf(touch);
  Object.assign(state, snapshot);
  state.hasActed = state.hasReachedView = true;
  if (!isDown(touch)) state.receiver = undefined;
  callSafely(receiver, TOUCH_METHODS[snapshot.phase], new Set([touch]), new UIEvent(touch));
  Object.assign(state, present);
}

/** The recognizers that have the touch and have neither recognized nor failed. */
export const undecidedAbout = (touch: UITouch): UIGestureRecognizer[] =>
  touch[touchState].recognizers.filter((recognizer) => recognizer[isUndecidedAbout](touch));

/** Sends the phases, and acts on the click, that no recognizer delays any longer. */
export function deliverDelayed(touch: UITouch): void {
  const state = touch[touchState];
  const { delayed, retryClick } = state;
  const isDelayed = ({ phase }: TouchSnapshot): boolean =>
    undecidedAbout(touch).some((recognizer) =>
      phase === 'began'
        ? recognizer.delaysTouchesBegan
        : phase === 'ended' && recognizer.delaysTouchesEnded,
    );
  while (state.receiver && delayed[0] && !isDelayed(delayed[0])) send(touch, delayed.shift()!);
  state.retryClick = undefined;
  if (retryClick) guarded(retryClick);
}

/** Passes on the touch's latest phase. */
export function deliverToView(touch: UITouch): void {
  const { receiver, delayed } = touch[touchState];
  if (!receiver) return;
  delayed.push(snapshotOf(touch));
  deliverDelayed(touch);
}

/** Takes a touch from its view, if the recognizer that has recognized it is set to. */
export function takeFromView(recognizer: UIGestureRecognizer, taken: UITouch): void {
  const { down, owner } = taken[touchState];
  // A closed shadow root has a touch of its own for the same finger, and a drag takes that too.
  const twins = [...touchesDown].filter((other) => owner && other[touchState].down === down);
  for (const touch of new Set([taken, ...twins])) {
    const state = touch[touchState];
    if (!state.hasReachedView) {
      if (recognizer.cancelsTouchesInView || recognizer.delaysTouchesBegan)
        state.receiver = undefined;
    } else if (recognizer.cancelsTouchesInView) {
      send(touch, { ...snapshotOf(touch), phase: 'cancelled' });
    }
    deliverDelayed(touch);
  }
}
