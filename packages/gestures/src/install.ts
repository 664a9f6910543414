import { coerce, extend } from '@uikit-elements/element';
import { UIView, elementOf, viewEvents } from '@uikit-elements/view';
import { mayClaimDrags } from './browser-defaults.js';
import { onPointerDown, onTouchMove, recognizersByElement } from './dispatcher.js';
import { touchHooks } from './hooks.js';
import { abandon, attachedView, updateView } from './symbols.js';
import { recognizerType, type UIGestureRecognizer } from './ui-gesture-recognizer.js';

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

const NONE: readonly UIGestureRecognizer[] = /* @__PURE__ */ Object.freeze([]);

function setRecognizers(view: UIView, recognizers: UIGestureRecognizer[]): void {
  recognizersByElement.set(elementOf(view), Object.freeze(recognizers));
  updateListeners(view);
}

function updateListeners(view: UIView): void {
  const element = elementOf(view);
  const recognizers = view.gestureRecognizers;
  const verb = (isNeeded: unknown): 'addEventListener' =>
    `${isNeeded ? 'add' : 'remove'}EventListener` as 'addEventListener';
  element[verb(recognizers.length)]('pointerdown', onPointerDown, true);
  // It must be there before the finger lands, but it makes scrolling wait for script.
  element[verb(recognizers.some(mayClaimDrags))]('touchmove', onTouchMove, { passive: false });
  touchHooks.didChangeRecognizers?.(view);
}

function abandonOutsideWindow(view: UIView): void {
  for (const recognizer of view.gestureRecognizers) if (!view.window) recognizer[abandon]();
}

let isInstalled = false;

/** Gives views their gesture recognizers. Calling it again changes nothing. */
export function installGestures(): void {
  if (isInstalled) return;
  isInstalled = true;
  viewEvents.didMove.subscribe(abandonOutsideWindow);
  extend<UIView, UIViewGestures>(UIView.prototype, {
    get gestureRecognizers() {
      return recognizersByElement.get(elementOf(this)) ?? NONE;
    },

    addGestureRecognizer(recognizer) {
      coerce(recognizerType, recognizer, "UIView.addGestureRecognizer's argument");
      if (recognizer.view === this) return;
      recognizer.view?.removeGestureRecognizer(recognizer);
      recognizer[attachedView] = this;
      recognizer[updateView] = updateListeners;
      setRecognizers(this, [...this.gestureRecognizers, recognizer]);
    },

    removeGestureRecognizer(recognizer) {
      coerce(recognizerType, recognizer, "UIView.removeGestureRecognizer's argument");
      if (recognizer.view !== this) return;
      setRecognizers(
        this,
        this.gestureRecognizers.filter((other) => other !== recognizer),
      );
      recognizer[abandon]();
      // Unless the action, told of the cancellation, has put it on another view.
      if (recognizer.view === this) recognizer[attachedView] = null;
    },

    gestureRecognizerShouldBegin: () => true,
  });
}
