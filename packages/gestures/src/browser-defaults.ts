// Keeps the browser from scrolling, selecting, dragging or clicking with a touch that is ours.
import { guarded } from '@uikit-elements/element';
import { elementOf } from '@uikit-elements/view';
import { isUnderWay } from './states.js';
import { claimsDrag, fingersNeeded, isListening, touchState } from './symbols.js';
import { UIGestureRecognizer } from './ui-gesture-recognizer.js';
import type { UITouch } from './ui-touch.js';

/** Client pixels that show a direction. Ours: above a finger's jitter, below any browser's slop. */
export const CLEAR_MOVEMENT = 3;
/** Client pixels past which no browser takes a finger for a tap. Ours: over thrice their slop. */
const TAP_REACH = 100;

/** Adds a listener that lasts as long as a touch does. */
export type Listen = <Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => unknown,
  target?: EventTarget,
) => void;

/** @internal Keeps an event from the browser and from every later listener. */
export function refuse(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export const mayClaimDrags = (recognizer: UIGestureRecognizer): boolean =>
  recognizer.isEnabled && recognizer[claimsDrag] !== UIGestureRecognizer.prototype[claimsDrag];

/** Whether a recognizer wants the touch's movement; undefined while it is too early to say. */
function isWanted(touch: UITouch, fingers: number, threshold: number): boolean | undefined {
  const { start, point, recognizers } = touch[touchState];
  const dx = point.x - start.x;
  const dy = point.y - start.y;
  const asked = recognizers.filter(
    (recognizer) => recognizer[isListening](touch) && fingers <= recognizer[fingersNeeded],
  );
  if (asked.some(isUnderWay)) return true;
  if (!asked.length || Math.hypot(dx, dy) < threshold) return undefined;
  return asked.some((recognizer) => guarded(() => recognizer[claimsDrag](dx, dy, touch)));
}

/** Whether the browser is to be kept from scrolling with a touch, while `fingers` are down. */
export function claims(touch: UITouch, fingers: number): boolean | undefined {
  const state = touch[touchState];
  // The question is open again once a drag begins, or if a second finger comes before it does.
  if (state.owner ? !state.isClaimed : fingers > 1) state.isClaimed = undefined;
  // A recognizer that has failed hands the rest of the drag back.
  if (!state.owner && !state.recognizers.some((each) => each[isListening](touch))) return false;
  // Chromium gives two fingers no slop: their first move, however small, starts its own pinch.
  return (state.isClaimed ??= isWanted(touch, fingers, fingers > 1 ? 0 : CLEAR_MOVEMENT));
}

/** Whether the browser may yet take a touch that has lifted for a click. */
export function mayClick(touch: UITouch): boolean {
  const { start, point } = touch[touchState];
  return touch.type !== 'direct' || Math.hypot(point.x - start.x, point.y - start.y) < TAP_REACH;
}

/** Stops what would follow from the touch once it is a drag. */
export function guardDrag(touch: UITouch, listen: Listen): void {
  const state = touch[touchState];
  const prevent = (event: Event): unknown =>
    state.owner && event.cancelable && event.preventDefault();
  listen('selectstart', prevent);
  // A drag shorter than the browser's own slop would still be a tap, and move the focus.
  listen('touchend', prevent, state.target);
  // An image or a link starts its own drag well before a pan's slop is crossed.
  listen('dragstart', (event) => {
    const isDeliberate = touch.path.some((element) => element.matches('[draggable=true]'));
    if (state.owner || (!isDeliberate && isWanted(touch, 1, 0))) event.preventDefault();
  });
}

/** Has the owner of a drag hear of it wherever it goes. `cancel` is called if that stops. */
export function captureDrag(touch: UITouch, id: number, listen: Listen, cancel: Listener): void {
  const element = elementOf(touch[touchState].owner!);
  if (touch.type !== 'direct') {
    // The way to the slop may have selected some text.
    const selection = element.ownerDocument.getSelection();
    selection?.removeAllRanges();
    // WebKit then starts selecting again, with no `selectstart` to refuse.
    listen('selectionchange', () => selection?.type === 'Range' && selection.removeAllRanges());
  }
  try {
    element.setPointerCapture(id);
  } catch {
    // The view is gone, or a script made the pointer up.
    return;
  }
  listen(
    'lostpointercapture',
    // The touched element also loses a capture: the one that a finger has from the start.
    (event) => event.pointerId === id && !element.hasPointerCapture(id) && cancel(event),
    element,
  );
}

type Listener = (event: Event) => void;
