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

function didBeginDragging(this: UIScrollView): void {
  if (this.keyboardDismissMode === 'onDrag' && keyboardTop(this) !== undefined) dismiss(this);
}

function followPointer(this: UIScrollView, down: PointerEvent): void {
  const top = this.keyboardDismissMode === 'interactive' ? keyboardTop(this) : undefined;
  if (top === undefined || !down.isPrimary || !this.isScrollEnabled) return;
  const keyboard = draggableKeyboards.get(this.window!);
  const scale = localToClient(this.window!)?.d || 1;
  const isMouse = down.pointerType === 'mouse';
  const lifted = new AbortController();
  let lastY = down.clientY;
  let isLeaving = false;
  const move = (event: Event): void => {
    const { clientY } = (event as Partial<TouchEvent>).touches?.[0] ?? (event as PointerEvent);
    // A mouse that is not dragging the content is selecting text.
    if (clientY === lastY || (isMouse && !this.isDragging)) return;
    isLeaving = clientY > Math.max(lastY, top);
    lastY = clientY;
    if (keyboard) keyboard.push((clientY - top) / scale);
    // A page cannot move the system's keyboard, only send it away.
    else if (isLeaving) lift(event);
  };
  const lift = ({ type }: Event): void => {
    lifted.abort();
    const hasGone = isLeaving && !type.endsWith('cancel') && dismiss(this);
    // Once it has been told to go, it leaves from where the finger left it.
    if (!hasGone) keyboard?.push(null);
  };
  // Pointer events stop when the browser starts to scroll; touch events go on.
  const types = isMouse
    ? ['pointermove', 'pointerup', 'pointercancel']
    : ['touchmove', 'touchend', 'touchcancel'];
  const target = isMouse ? this.ownerDocument : down.composedPath()[0]!;
  const options = { capture: true, passive: true, signal: lifted.signal };
  types.forEach((type, index) => target.addEventListener(type, index ? lift : move, options));
}

/** Has drags in a scroll view dismiss the keyboard, as its `keyboardDismissMode` says at the time. */
export function followKeyboardDismissMode(view: UIScrollView): void {
  view.addEventListener('willbegindragging', didBeginDragging);
  view.addEventListener('pointerdown', followPointer as EventListener, true);
}
