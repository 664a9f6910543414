import { moveNode } from '@uikit-elements/view';

/** The focused element in the document or shadow tree that holds `element`. */
export const activeElementNear = (element: Element): Element | null =>
  (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;

/** Whether the focus is in `view`, which must then not be recycled. */
export const holdsFocus = (view: Element): boolean => view.contains(activeElementNear(view));

/**
 * Puts children of `parent` in the order given, for Tab and screen readers. Reuse leaves them in
 * any order, so call this when scrolling rests and before Tab acts. The focused one is not moved.
 */
export function orderChildren(parent: Element, children: readonly Element[]): void {
  const precedes = (a: Element, b: Element): boolean =>
    !!(a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING);
  const pivot = Math.max(children.findIndex(holdsFocus), 0);
  for (let index = pivot - 1; index >= 0; index--) {
    const [child, next] = [children[index]!, children[index + 1]!];
    if (!precedes(child, next)) moveNode(parent, child, next);
  }
  for (let index = pivot + 1; index < children.length; index++) {
    const [previous, child] = [children[index - 1]!, children[index]!];
    if (!precedes(previous, child)) moveNode(parent, child, previous.nextSibling);
  }
}
