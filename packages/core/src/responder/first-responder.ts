import { flatPath, focusedElement, isRenderedIn } from '../dom/flat-tree.js';
import { windowOf } from '../view/tree.js';
import type { UIResponder } from './ui-responder.js';

/** The element that has DOM focus while a responder is first responder. */
export const focusTarget = Symbol();

/** The responder that the focus belongs to. */
export function currentFirstResponder(owner: Document = document): UIResponder | null {
  const focused = focusedElement(owner);
  const path: Partial<UIResponder>[] = flatPath(focused);
  return (path.find((element) => element[focusTarget] === focused) as UIResponder) ?? null;
}

export function firstResponderIn(root: Element): UIResponder | null {
  const responder = currentFirstResponder(root.ownerDocument);
  return isRenderedIn(responder, root) ? responder : null;
}

export function becomeFirstResponder(responder: UIResponder): boolean {
  if (responder.isFirstResponder) return true;
  if (!windowOf(responder) || !responder.canBecomeFirstResponder) return false;
  if (currentFirstResponder(responder.ownerDocument)?.resignFirstResponder() === false)
    return false;
  const target = responder[focusTarget];
  if (target.tabIndex < 0) target.tabIndex = -1;
  // At once: iOS raises its keyboard only for a focus made within the user's gesture.
  target.focus({ preventScroll: true });
  return responder.isFirstResponder;
}

export function resignFirstResponder(responder: UIResponder): boolean {
  if (!responder.isFirstResponder) return true;
  if (!responder.canResignFirstResponder) return false;
  responder[focusTarget].blur();
  return true;
}

export function endEditing(root: Element, force: boolean): boolean {
  const focused = focusedElement(root.ownerDocument);
  if (!focused) return true;
  if (!isRenderedIn(focused, root)) return false;
  const responder = currentFirstResponder(root.ownerDocument);
  if (responder) return responder.resignFirstResponder() || force;
  focused.blur();
  return true;
}
