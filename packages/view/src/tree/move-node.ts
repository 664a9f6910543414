import { keepFocusDuring, commitComposition } from '../responder/first-responder.js';
import { flatSubtree, focusedElement, isRenderedIn } from '@uikit-elements/element';

interface MovingParent extends Node {
  moveBefore?(node: Node, before: Node | null): void;
}

/** Returns a function that restores the present selection, which even `moveBefore` can lose. */
function saveSelection(focused: HTMLElement): () => void {
  const field = focused as HTMLInputElement;
  const { selectionStart, selectionEnd, selectionDirection } = field;
  const selection = focused.ownerDocument.getSelection()!;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  return () => {
    if (focusedElement(focused.ownerDocument) !== focused) return;
    if (selectionStart != null) {
      field.setSelectionRange(selectionStart, selectionEnd, selectionDirection!);
    } else if (focused.isContentEditable && focused.contains(anchorNode)) {
      selection.setBaseAndExtent(anchorNode!, anchorOffset, focusNode!, focusOffset);
    }
  };
}

/** Inserts `element`. If it is in the document already it keeps its focus, selection and scroll offsets. */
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
  const move = (): void =>
    void (parent.moveBefore ?? parent.insertBefore).call(parent, element, before);
  if (isRenderedIn(focused, element)) {
    // Safari has no moveBefore, and Firefox's takes the focus from a textarea.
    if (!parent.moveBefore) commitComposition();
    const restoreSelection = saveSelection(focused!);
    keepFocusDuring(focused!, move);
    restoreSelection();
  } else {
    move();
  }
  for (const [box, left, top] of scrolled) box.scrollTo({ left, top, behavior: 'instant' });
}
