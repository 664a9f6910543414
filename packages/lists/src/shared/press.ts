import { isElement, isKindOf } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';
import { libraryDriver, type UIScrollView } from '@uikit-elements/scroll';

/** Milliseconds before a finger highlights its cell, so that a scroll highlights none. */
const HIGHLIGHT_DELAY = 100;

/** The plain elements inside a cell that take a press for themselves. */
const INTERACTIVE =
  'a[href],button,input,select,textarea,label,summary,[contenteditable],[role=grid]';

const takesPresses = (node: EventTarget): boolean =>
  isKindOf(node, 'UIControl') ||
  isKindOf(node, 'UITextView') ||
  (isElement(node) && node.matches(INTERACTIVE));

/** Whether a press has landed on moving content, which it only stops. */
export const pressStopsScrolling = (list: UIScrollView): boolean =>
  // When the library drives the scroll, the pan that caught the content has already begun.
  list.isDecelerating || list[libraryDriver].isDragging;

/** Whether an event that passes through a cell is the cell's, and not a control's inside it. */
export function isForCell(event: Event, cell: UIView): boolean {
  if (!cell.isUserInteractionEnabled || event.defaultPrevented) return false;
  const path = event.composedPath();
  return !path.slice(0, path.indexOf(cell)).some(takesPresses);
}

/**
 * Highlights a pressed cell: at once for the mouse, and after a delay for a finger. Returns a
 * function that ends the wait. A tap shorter than the delay still highlights the cell, as in UIKit.
 */
export function highlightAfterDelay(
  down: PointerEvent,
  highlight: () => void,
): (isTap: boolean) => void {
  let timer = 0;
  const endWait = (highlights: boolean): void => {
    if (!timer) return;
    clearTimeout(timer);
    timer = 0;
    if (highlights) highlight();
  };
  if (down.pointerType === 'touch') timer = window.setTimeout(endWait, HIGHLIGHT_DELAY, true);
  else highlight();
  return endWait;
}
