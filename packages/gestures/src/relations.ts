import { callSafely } from '@uikit-elements/element';
import { isDescendant, type UIView } from '@uikit-elements/view';
import { UIEvent } from './ui-event.js';
import type { UIGestureRecognizer as Recognizer } from './ui-gesture-recognizer.js';
import type { UITouch } from './ui-touch.js';

/** Fine-tunes a recognizer. Every method is optional. */
export interface UIGestureRecognizerDelegate {
  /** Return false to fail the recognizer just as it would begin. */
  gestureRecognizerShouldBegin?(recognizer: Recognizer): boolean;
  /** Return false to keep a new touch's event from the recognizer. */
  shouldReceiveEvent?(recognizer: Recognizer, event: UIEvent): boolean;
  /** Return false to keep a new touch from the recognizer. */
  shouldReceiveTouch?(recognizer: Recognizer, touch: UITouch): boolean;
  /** Return true to let both recognize. One of the two delegates is enough. */
  shouldRecognizeSimultaneouslyWith?(recognizer: Recognizer, other: Recognizer): boolean;
  /** Return true to make the recognizer wait until the other fails. */
  shouldRequireFailureOf?(recognizer: Recognizer, other: Recognizer): boolean;
  /** Return true to make the other wait until the recognizer fails. */
  shouldBeRequiredToFailBy?(recognizer: Recognizer, other: Recognizer): boolean;
}

const noneRefuses = (...answers: unknown[]): boolean => !answers.includes(false);

/** @internal Whether a recognizer takes a touch of this type, and neither it nor its delegate refuses. */
export function shouldReceive(recognizer: Recognizer, touch: UITouch): boolean {
  const event = new UIEvent(touch);
  return (
    recognizer.allowedTouchTypes.includes(touch.type) &&
    noneRefuses(
      callSafely(recognizer, 'shouldReceive', event),
      callSafely(recognizer.delegate, 'shouldReceiveEvent', recognizer, event),
      callSafely(recognizer.delegate, 'shouldReceiveTouch', recognizer, touch),
    )
  );
}

/** @internal The touched views and the recognizer's own may refuse, and then its delegate. */
export const shouldBegin = (recognizer: Recognizer, touches: UITouch[]): boolean =>
  [...new Set([...touches, recognizer].map(({ view }) => view))].every(
    (view: UIView | null) => callSafely(view, 'gestureRecognizerShouldBegin', recognizer) !== false,
  ) && callSafely(recognizer.delegate, 'gestureRecognizerShouldBegin', recognizer) !== false;

const isWithin = ({ view }: Recognizer, outer: Recognizer): boolean | null =>
  view && outer.view && isDescendant(view, outer.view);

const allowsBoth = (recognizer: Recognizer, other: Recognizer): boolean | undefined =>
  callSafely(recognizer.delegate, 'shouldRecognizeSimultaneouslyWith', recognizer, other);

/** @internal Whether `winner` shuts `loser` out. Recognizers on views side by side never meet. */
export const prevents = (winner: Recognizer, loser: Recognizer): boolean | null =>
  (isWithin(winner, loser) || isWithin(loser, winner)) &&
  noneRefuses(
    callSafely(winner, 'canPrevent', loser),
    callSafely(loser, 'canBePrevented', winner),
  ) &&
  !allowsBoth(winner, loser) &&
  !allowsBoth(loser, winner);
