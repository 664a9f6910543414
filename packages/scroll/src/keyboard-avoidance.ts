import { clientToLocal, flatPath, guarded, responderFor } from '@uikit-elements/core';
import { CGRect, clamp } from '@uikit-elements/geometry';
import {
  focusedEditable,
  installKeyboard,
  keyboardObservers,
  keyboardOver,
} from '@uikit-elements/keyboard';
import { keyboardInset } from './keyboard-inset.js';
import type { UIScrollView } from './ui-scroll-view.js';

/** Points kept clear above and below a revealed field: UIKit's standard margin on a phone. */
const MARGIN = 16;

/** The scroll views around the field being edited, and the height of each that is not covered. */
let clearHeights = new Map<UIScrollView, number>();
let lastField: Element | null = null;

const avoidsKeyboard = (element: Element): element is UIScrollView =>
  keyboardInset in element && (element as UIScrollView).avoidsKeyboard;

function avoidKeyboard(): void {
  const editable = focusedEditable();
  const field = editable && (responderFor(editable) ?? editable);
  const scrollViews = flatPath(field).filter(avoidsKeyboard);
  const previous = clearHeights;
  let mustReveal = field !== lastField;
  lastField = field;
  clearHeights = new Map();
  for (const left of previous.keys()) if (!scrollViews.includes(left)) left[keyboardInset] = 0;

  for (const scrollView of scrollViews) {
    const toLocal = clientToLocal(scrollView);
    if (!toLocal) continue;
    const { bounds } = scrollView;
    const rect = CGRect.from(field!.getBoundingClientRect()).applying(toLocal);
    const keyboard = keyboardOver(scrollView)?.applying(toLocal);
    const isOutermost = scrollView === scrollViews.at(-1);
    let overlap = keyboard ? clamp(bounds.maxY - keyboard.minY, 0, bounds.height) : 0;
    // With no room left for the field, it is for the scroll view around this one to lift it.
    if (!isOutermost && bounds.height - overlap < rect.height) overlap = 0;
    const clearHeight = bounds.height - overlap;
    scrollView[keyboardInset] = overlap;
    clearHeights.set(scrollView, clearHeight);
    // Only a new field or a loss of room: the user may have scrolled away on purpose.
    mustReveal ||= clearHeight < (previous.get(scrollView) ?? Infinity) - 1;
    const unobscured = bounds.inset({ by: scrollView.adjustedContentInset });
    if (mustReveal && (keyboard || !unobscured.contains(rect))) {
      const dy = -clamp((clearHeight - rect.height) / 2, 0, MARGIN);
      // Inner scroll views jump, so that the next one out measures where the field will stay.
      void guarded(() =>
        scrollView.scrollRectToVisible(rect.insetBy({ dx: 0, dy }), { animated: isOutermost }),
      );
    }
  }
}

function keyboardDidUpdate(): void {
  // A tap that ends editing is yet to click: what it aims at must not move from under it.
  if (lastField && !focusedEditable()) requestAnimationFrame(avoidKeyboard);
  else avoidKeyboard();
}

/** Makes every scroll view keep the focused editable inside it clear of the keyboard. */
export function installKeyboardAvoidance(): void {
  installKeyboard();
  keyboardObservers.add(keyboardDidUpdate);
}
