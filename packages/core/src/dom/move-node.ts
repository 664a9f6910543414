import { flatSubtree, focusedElement, isRenderedIn } from './flat-tree.js';

interface MovingParent extends Node {
  moveBefore?(node: Node, before: Node | null): void;
}

/** Inserts `element`. If it is in the document already it keeps its focus and scroll offsets. */
export function moveNode(parent: MovingParent, element: Element, before: Node | null): void {
  if (
    !element.isConnected ||
    !parent.isConnected ||
    parent.ownerDocument !== element.ownerDocument
  ) {
    parent.insertBefore(element, before);
    return;
  }
  const scrolled = [...flatSubtree(element)]
    .map((box) => [box, box.scrollLeft, box.scrollTop] as const)
    .filter(([, left, top]) => left || top);
  const focused = focusedElement(element.ownerDocument);
  if (parent.moveBefore) {
    parent.moveBefore(element, before);
  } else {
    // Safari has no moveBefore, and what is reinserted loses focus.
    const heldFocus = isRenderedIn(focused, element);
    parent.insertBefore(element, before);
    if (heldFocus) focused?.focus({ preventScroll: true });
  }
  for (const [box, left, top] of scrolled) box.scrollTo({ left, top, behavior: 'instant' });
}
