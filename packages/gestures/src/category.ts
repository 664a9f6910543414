// Gives views their gesture recognizers.
import { extend } from '@uikit-elements/element';
import { UIView, viewEvents } from '@uikit-elements/view';
import { didChangeRecognizers, type UIGestureRecognizer } from './ui-gesture-recognizer.js';
import {
  addRecognizer,
  cancelOutsideWindow,
  prepareForRecognizers,
  recognizersOf,
  removeRecognizer,
} from './view-recognizers.js';

/** What gestures add to `UIView`. */
export interface UIViewGestures {
  /** The recognizers on this view, in the order in which they were added. */
  readonly gestureRecognizers: readonly UIGestureRecognizer[];
  /** Has a recognizer watch this view and its subviews, taking it from any other view. */
  addGestureRecognizer(recognizer: UIGestureRecognizer): void;
  /** Takes a recognizer off this view, cancelling its gesture. */
  removeGestureRecognizer(recognizer: UIGestureRecognizer): void;
  /** Override to refuse a recognizer of this view, or one above it when this view was touched. */
  gestureRecognizerShouldBegin(recognizer: UIGestureRecognizer): boolean;
}

declare module '@uikit-elements/view' {
  interface UIView extends UIViewGestures {}
}

extend<UIView, UIViewGestures>(UIView.prototype, {
  get gestureRecognizers() {
    return recognizersOf(this);
  },
  addGestureRecognizer(recognizer) {
    addRecognizer(this, recognizer);
  },
  removeGestureRecognizer(recognizer) {
    removeRecognizer(this, recognizer);
  },
  gestureRecognizerShouldBegin: () => true,
});

viewEvents.didMove.subscribe(cancelOutsideWindow);
didChangeRecognizers.subscribe(prepareForRecognizers);
