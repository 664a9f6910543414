// A view's list of recognizers, and the listeners that they need on it.
import { coerce } from '@uikit-elements/element';
import { elementOf, type UIView } from '@uikit-elements/view';
import { keepClaimedDrag, keepIdleDrag, listenUntil, mayClaimDrags } from './browser-defaults.js';
import { onPointerDown, recognizersByElement } from './dispatcher.js';
import { cancelAttempt, attachedView, needsIdleDrags, prepareView } from './symbols.js';
import {
  didChangeRecognizers,
  recognizerType,
  type UIGestureRecognizer,
} from './ui-gesture-recognizer.js';

const NONE: readonly UIGestureRecognizer[] = /* @__PURE__ */ Object.freeze([]);

/** Aborting one takes back what `prepareForRecognizers` gave the view. */
const preparations = new WeakMap<UIView, AbortController>();

export const recognizersOf = (view: UIView): readonly UIGestureRecognizer[] =>
  recognizersByElement.get(elementOf(view)) ?? NONE;

function setRecognizers(view: UIView, recognizers: UIGestureRecognizer[]): void {
  recognizersByElement.set(elementOf(view), Object.freeze(recognizers));
  didChangeRecognizers.send(view);
}

export function addRecognizer(view: UIView, recognizer: UIGestureRecognizer): void {
  coerce(recognizerType, recognizer, "UIView.addGestureRecognizer's argument");
  if (recognizer.view === view) return;
  recognizer.view?.removeGestureRecognizer(recognizer);
  recognizer[attachedView] = view;
  setRecognizers(view, [...recognizersOf(view), recognizer]);
}

export function removeRecognizer(view: UIView, recognizer: UIGestureRecognizer): void {
  coerce(recognizerType, recognizer, "UIView.removeGestureRecognizer's argument");
  if (recognizer.view !== view) return;
  setRecognizers(
    view,
    recognizersOf(view).filter((other) => other !== recognizer),
  );
  recognizer[cancelAttempt]();
  // An action that was told of the cancellation may have put the recognizer on another view.
  if (recognizer.view === view) recognizer[attachedView] = null;
}

export function cancelOutsideWindow(view: UIView): void {
  for (const recognizer of recognizersOf(view)) if (!view.window) recognizer[cancelAttempt]();
}

/** Gives a view the listeners and styles that its recognizers need before a finger lands. */
export function prepareForRecognizers(view: UIView): void {
  preparations.get(view)?.abort();
  const preparation = new AbortController();
  preparations.set(view, preparation);
  const listen = listenUntil(preparation.signal, elementOf(view));
  for (const recognizer of recognizersOf(view)) {
    if (!recognizer.isEnabled) continue;
    listen('pointerdown', onPointerDown);
    // A `touchmove` listener makes scrolling wait for script, so only these recognizers get one.
    if (mayClaimDrags(recognizer)) listen('touchmove', keepClaimedDrag);
    if (recognizer[needsIdleDrags]) listen('touchmove', keepIdleDrag);
    recognizer[prepareView]?.(view, preparation.signal);
  }
}
