import { extend, flatPath, focusedElement, callSafely } from '@uikit-elements/element';
import { UIView, elementOf, isView } from '@uikit-elements/view';
import { CGRect } from '@uikit-elements/geometry';

/** What tells where the user of a keyboard or a screen reader is. */
export interface UIViewAccessibilityFocus {
  /** The view's box in the viewport. */
  readonly accessibilityFrame: CGRect;
  /** Whether this is `UIAccessibility.focusedElement()`. */
  accessibilityElementIsFocused(): boolean;
  /** Override to hear that the view has become the focused element. */
  accessibilityElementDidBecomeFocused(): void;
  /** Override to hear that it no longer is. */
  accessibilityElementDidLoseFocus(): void;
}

declare module '@uikit-elements/view' {
  interface UIView extends UIViewAccessibilityFocus {}
}

const viewAround = (target: EventTarget | null | undefined): UIView | null =>
  target instanceof Element ? (flatPath(target).find(isView) ?? null) : null;

/** Queries about assistive technology. */
export const UIAccessibility = {
  /** The nearest view around the DOM's focus. Browsers do not reveal a screen reader's own cursor. */
  focusedElement: (): UIView | null => viewAround(focusedElement(document)),
};

export function installAccessibilityFocus(): void {
  extend<UIView, UIViewAccessibilityFocus>(UIView.prototype, {
    get accessibilityFrame() {
      const { x, y, width, height } = elementOf(this).getBoundingClientRect();
      return new CGRect(x, y, width, height);
    },
    accessibilityElementIsFocused() {
      return UIAccessibility.focusedElement() === this;
    },
    accessibilityElementDidBecomeFocused() {},
    accessibilityElementDidLoseFocus() {},
  });
  let last: WeakRef<UIView> | null = null;
  const follow = (event: FocusEvent): void => {
    // The focus is on its way to an element, whose own event follows.
    if (event.type === 'focusout' && event.relatedTarget) return;
    const view = event.type === 'focusin' ? viewAround(event.composedPath()[0]) : null;
    const old = last?.deref() ?? null;
    if (view === old) return;
    last = view && new WeakRef(view);
    callSafely(old, 'accessibilityElementDidLoseFocus');
    callSafely(view, 'accessibilityElementDidBecomeFocused');
  };
  for (const type of ['focusin', 'focusout'] as const)
    globalThis.document?.addEventListener(type, follow, true);
}
