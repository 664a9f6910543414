// Where code that a pager does not need joins in.
import type { UIView } from '@uikit-elements/view';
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
