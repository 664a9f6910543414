import { callSafely, flatPath, focusedElement } from '@uikit-elements/element';
import { isView } from '../state.js';
import type { UIView } from '../ui-view.js';

/** Queries about assistive technology. */
export const UIAccessibility = {
  /** The nearest view around the DOM's focus. Browsers do not reveal a screen reader's own cursor. */
  focusedElement: (): UIView | null => flatPath(focusedElement()).find(isView) ?? null,
};

/** The view that was last told that it is focused. It is held weakly, since it may be removed. */
let lastFocused: WeakRef<UIView> | undefined;

/** Handles the document's `focusin` and `focusout`, and tells the views that lose and gain the focus. */
export function announceAccessibilityFocus({ type, relatedTarget }: FocusEvent): void {
  // The focus is on its way to another element, whose `focusin` follows.
  if (type === 'focusout' && relatedTarget) return;
  const view = (type === 'focusin' && UIAccessibility.focusedElement()) || undefined;
  const previous = lastFocused?.deref();
  if (view === previous) return;
  lastFocused = view && new WeakRef(view);
  callSafely(previous, 'accessibilityElementDidLoseFocus');
  callSafely(view, 'accessibilityElementDidBecomeFocused');
}
