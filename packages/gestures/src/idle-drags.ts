// A browser cancels a finger that moves, even where it has nothing to scroll. UIKit never does.
import { flatPath } from '@uikit-elements/element';
import { UIResponder, elementOf, isView, type UIView } from '@uikit-elements/view';
import { CLEAR_MOVEMENT } from './browser-defaults.js';
import { touchesDown } from './dispatcher.js';
import { touchState } from './symbols.js';
import { travelOf } from './taps.js';
import { UIGestureRecognizer } from './ui-gesture-recognizer.js';
import { UIPanGestureRecognizer } from './ui-pan-gesture-recognizer.js';
import { UITapGestureRecognizer } from './ui-tap-gesture-recognizer.js';
import type { UITouch } from './ui-touch.js';

/** The overrides that miss a drag which the browser has cancelled. */
export const DRAG_METHODS = ['touchesMoved', 'touchesEnded'] as const;

/** Whether the browser has no use for a touch, as decided at its first clear move. */
const verdicts = new WeakMap<UITouch, boolean>();

function scrollsAlong(element: Element, isVertical: boolean): boolean {
  const range = isVertical
    ? element.scrollHeight - element.clientHeight
    : element.scrollWidth - element.clientWidth;
  const overflow = getComputedStyle(element)[isVertical ? 'overflowY' : 'overflowX'];
  const isViewport = element === element.ownerDocument.scrollingElement;
  return range > 0 && (isViewport ? overflow !== 'hidden' : /auto|scroll/.test(overflow));
}

function isIdle(touch: UITouch): boolean {
  const { target, start, point } = touch[touchState];
  const isVertical = Math.abs(point.y - start.y) >= Math.abs(point.x - start.x);
  // A finger also pans a page that is zoomed in, moves a caret, and works HTML's own sliders.
  if ((target.ownerDocument.defaultView?.visualViewport?.scale ?? 1) > 1) return false;
  if (target.matches('input,textarea,:read-write,[controls]')) return false;
  return !flatPath(target).some((element) => scrollsAlong(element, isVertical));
}

function keepIdleDrag(event: TouchEvent): void {
  for (const touch of touchesDown) {
    if (!touch.path.includes(event.currentTarget as Element)) continue;
    // Two fingers are the browser's pinch zoom, unless the view has asked for them.
    const isKept =
      event.touches.length > 1
        ? touch.view?.isMultipleTouchEnabled
        : (verdicts.get(touch) ??
          (travelOf(touch) >= CLEAR_MOVEMENT && verdicts.set(touch, isIdle(touch)).get(touch)));
    if (isKept && event.cancelable) event.preventDefault();
  }
}

const listenOn = (element: HTMLElement, signal?: AbortSignal): void =>
  element.addEventListener('touchmove', signal ? (event) => keepIdleDrag(event) : keepIdleDrag, {
    passive: false,
    signal,
  });

/** Keeps such drags for a responder that follows touches, from now on. */
export function keepDragsFor(responder: unknown): void {
  const isFollowing =
    responder instanceof UIResponder &&
    DRAG_METHODS.some((name) => responder[name] !== UIResponder.prototype[name]);
  if (isFollowing) listenOn(isView(responder) ? elementOf(responder) : responder);
}

/** Keeps them for a view's recognizers, until the signal aborts. A pan says what it takes itself. */
export function keepDragsForRecognizers(
  view: UIView,
  recognizers: UIGestureRecognizer[],
  signal: AbortSignal,
): void {
  const isFollowing = (recognizer: UIGestureRecognizer): boolean =>
    recognizer.touchesMoved !== UIGestureRecognizer.prototype.touchesMoved &&
    !(recognizer instanceof UITapGestureRecognizer || recognizer instanceof UIPanGestureRecognizer);
  if (recognizers.some(isFollowing)) listenOn(elementOf(view), signal);
}
