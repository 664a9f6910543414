import { endEditing, localToClient, windowOf } from '@uikit-elements/view';
import { draggableKeyboards, focusedEditable, keyboardOver } from '@uikit-elements/keyboard';
import type { UIScrollView } from './ui-scroll-view.js';

/** The top edge, in client coordinates, of a keyboard that is up for a field in the view's window. */
function keyboardTop(view: UIScrollView): number | undefined {
  const field = focusedEditable();
  return field && windowOf(field) === view.window ? keyboardOver(view)?.minY : undefined;
}

const dismiss = (view: UIScrollView): boolean =>
  endEditing(view.ownerDocument.documentElement, false);

function followPointer(view: UIScrollView, down: PointerEvent): void {
  const top = view.keyboardDismissMode === 'interactive' ? keyboardTop(view) : undefined;
  if (top === undefined || !down.isPrimary || !view.isScrollEnabled) return;
  const keyboard = draggableKeyboards.get(view.window!);
  const scale = localToClient(view.window!)?.d || 1;
  const isMouse = down.pointerType === 'mouse';
  const listening = new AbortController();
  let lastY = down.clientY;
  let isLeaving = false;
  const move = (event: Event): void => {
    const { clientY } = (event as Partial<TouchEvent>).touches?.[0] ?? (event as PointerEvent);
    // A mouse that is not dragging the content is selecting text.
    if (clientY === lastY || (isMouse && !view.isDragging)) return;
    isLeaving = clientY > Math.max(lastY, top);
    lastY = clientY;
    if (keyboard) keyboard.push((clientY - top) / scale);
    // A page cannot move the system's keyboard, only send it away.
    else if (isLeaving) release(event);
  };
  const release = ({ type }: Event): void => {
    listening.abort();
    const hasGone = isLeaving && !type.endsWith('cancel') && dismiss(view);
    // A keyboard that has been dismissed leaves from where the finger left it.
    if (!hasGone) keyboard?.push(null);
  };
  // Pointer events stop when the browser starts to scroll; touch events go on.
  const types = isMouse
    ? ['pointermove', 'pointerup', 'pointercancel']
    : ['touchmove', 'touchend', 'touchcancel'];
  const target = isMouse ? view.ownerDocument : down.composedPath()[0]!;
  const options = { capture: true, passive: true, signal: listening.signal };
  for (const type of types) {
    target.addEventListener(type, type.endsWith('move') ? move : release, options);
  }
}

function didPressDown(this: UIScrollView, event: Event): void {
  followPointer(this, event as PointerEvent);
}

function willBeginDragging(this: UIScrollView): void {
  if (this.keyboardDismissMode === 'onDrag' && keyboardTop(this) !== undefined) dismiss(this);
}

/** Has the view's drags put the keyboard away, as its `keyboardDismissMode` says at the time. */
export function dismissKeyboardByDrags(view: UIScrollView): void {
  view.addEventListener('pointerdown', didPressDown, true);
  view.addEventListener('willbegindragging', willBeginDragging);
}
