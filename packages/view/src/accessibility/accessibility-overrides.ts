// UIKit reads a view's accessibility properties when VoiceOver gets there. A browser reads only
// attributes, so a getter that a subclass overrides is read whenever its answer may have changed.
import { flatSubtree } from '@uikit-elements/element';
import { subclassMembersOf } from '../overrides.js';
import type { UIView } from '../ui-view.js';

const IS_PROPERTY =
  /^(isAccessibilityElement$|accessibility(Label|Hint|Value|Traits|Identifier|ElementsHidden|ViewIsModal)$)/;
/** Events after which an overridden getter may give another answer. */
const INTERACTION_EVENTS = ['focusin', 'pointerup', 'click', 'keydown', 'input', 'change'];
const CHANGES = { subtree: true, childList: true, characterData: true, attributes: true };

/** Whether the page's subclass overrides any accessibility property. */
export const overridesAccessibility = (view: UIView): boolean =>
  subclassMembersOf(view.constructor).some((name) => IS_PROPERTY.test(name));

/** Gives a function that has `write` called soon, and again after each use of the element or change inside it. */
export function makeRefresher(element: Element, write: () => void): () => void {
  const observer = new MutationObserver((records) => {
    // A drag or a layout writes a style in every frame, which changes no answer.
    if (records.some(({ attributeName }) => attributeName !== 'style')) refresh();
  });
  let isDue = false;
  const refresh = (): void => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      observer.disconnect();
      if (element.isConnected) {
        write();
        observer.observe(element, CHANGES);
        // A label shows its text in its shadow root.
        for (const { shadowRoot } of flatSubtree(element)) {
          if (shadowRoot) observer.observe(shadowRoot, CHANGES);
        }
      }
      isDue = false;
    });
  };
  // The refresh waits for a later task, when every listener and action has run.
  for (const type of INTERACTION_EVENTS)
    element.addEventListener(type, () => setTimeout(refresh), true);
  return refresh;
}
