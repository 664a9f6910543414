// Keeps the browser from scrolling, selecting, dragging or clicking with a touch that is ours.
import { flatPath, guarded } from '@uikit-elements/element';
import { elementOf } from '@uikit-elements/view';
import { canScroll } from './scroll-room.js';
import { isUnderWay } from './states.js';
import { claimsDrag, fingersNeeded, isFollowing, touchState } from './symbols.js';
import { travelOf } from './taps.js';
import type { UIGestureRecognizer } from './ui-gesture-recognizer.js';
import { touchesDown, type UITouch } from './ui-touch.js';

/** Client pixels that show a direction. Ours: above a finger's jitter, below any browser's slop. */
export const CLEAR_MOVEMENT = 3;

/** Adds a listener that captures, and may cancel, its events. */
export type Listen = <Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => unknown,
  target?: EventTarget,
) => void;

/** Makes a `Listen` whose listeners last until the signal aborts. */
export const listenUntil =
  (signal: AbortSignal, defaultTarget: EventTarget): Listen =>
  (type, listener, target = defaultTarget) =>
    // A new function each time keeps the DOM from taking it for another owner's listener.
    target.addEventListener(type, (event) => listener(event as never), {
      // An element's `blur` must not be taken for the window's.
      capture: type !== 'blur',
      passive: false,
      signal,
    });

/** @internal Keeps an event from the browser and from every later listener. */
export function suppressEvent(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export const mayClaimDrags = (recognizer: UIGestureRecognizer): boolean =>
  recognizer.isEnabled && !!recognizer[claimsDrag];

/** Whether a recognizer wants the touch's movement; undefined while it is too early to say. */
function isWanted(touch: UITouch, fingers: number, threshold: number): boolean | undefined {
  const { start, point, recognizers } = touch[touchState];
  const asked = recognizers.filter(
    (recognizer) => recognizer[isFollowing](touch) && fingers <= recognizer[fingersNeeded],
  );
  if (asked.some(isUnderWay)) return true;
  if (!asked.length || travelOf(touch) < threshold) return undefined;
  return asked.some((recognizer) =>
    guarded(() => recognizer[claimsDrag]?.(point.x - start.x, point.y - start.y, touch)),
  );
}

/** Whether the browser is to be kept from scrolling with a touch, while `fingers` are down. */
function isClaimed(touch: UITouch, fingers: number): boolean | undefined {
  const state = touch[touchState];
  if (state.owner && state.isClaimed) return true;
  // The question is open again once a drag begins, or if a second finger comes before it does.
  if (state.owner || fingers > 1) state.isClaimed = undefined;
  // A recognizer that has failed hands the rest of the drag back.
  if (!state.owner && !state.recognizers.some((each) => each[isFollowing](touch))) return false;
  // Chromium gives two fingers no slop: their first move, however small, starts its own pinch.
  return (state.isClaimed ??= isWanted(touch, fingers, fingers > 1 ? 0 : CLEAR_MOVEMENT));
}

/** A `touchmove` listener that keeps the browser from scrolling with a recognizer's drag. */
export function keepClaimedDrag(event: TouchEvent): void {
  for (const touch of touchesDown) {
    if (isClaimed(touch, event.touches.length) && event.cancelable) event.preventDefault();
  }
}

/** Whether the browser has no use for a drag. That is decided at its first clear move. */
function isIdle(touch: UITouch): boolean | undefined {
  const state = touch[touchState];
  const { target, start, point } = state;
  const isVertical = Math.abs(point.y - start.y) >= Math.abs(point.x - start.x);
  if (travelOf(touch) >= CLEAR_MOVEMENT) {
    // A finger also pans a page that is zoomed in, moves a caret, and works HTML's own sliders.
    state.isIdle ??=
      (target.ownerDocument.defaultView?.visualViewport?.scale ?? 1) <= 1 &&
      !target.matches('input,textarea,:read-write,[controls]') &&
      !flatPath(target).some((box) => canScroll(box, isVertical, 0));
  }
  return state.isIdle;
}

/**
 * A `touchmove` listener that keeps an idle drag: one with nothing to scroll. A browser cancels
 * any finger that moves, which UIKit never does.
 */
export function keepIdleDrag(event: TouchEvent): void {
  for (const touch of touchesDown) {
    if (!touch.path.includes(event.currentTarget as Element)) continue;
    // Two fingers are the browser's pinch zoom, unless the view has asked for them.
    const isKept = event.touches.length > 1 ? touch.view?.isMultipleTouchEnabled : isIdle(touch);
    if (isKept && event.cancelable) event.preventDefault();
  }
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

/** Captures a drag's pointer for its owner. `cancel` is called if the capture is lost. */
export function captureDrag(touch: UITouch, listen: Listen, cancel: (event: Event) => void): void {
  const { owner, down } = touch[touchState];
  const element = elementOf(owner!);
  const id = down.pointerId;
  if (touch.type !== 'direct') {
    // The pointer may have selected some text before the gesture began.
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
