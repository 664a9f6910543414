// Decides which of several nested scrollers and controls gets a drag, a wheel or a key.
import { flatPath, isElement, isKindOf } from '@uikit-elements/element';
import { canScroll } from '@uikit-elements/gestures';
import type { Axis } from './axes.js';
import { activeDriver } from './symbols.js';

/** What lies over the page, as a video in full screen does, and so is not moved with its scroller. */
export const OVERLAY = ':is(:modal,:fullscreen,:popover-open)';

/** Pixels that a video's timeline and buttons take at its foot in Chromium, the most of any engine. */
const MEDIA_CONTROLS_HEIGHT = 72;

/**
 * Whether an element scrolls that way: by the library, or else, if `natively`, by the browser.
 * With `countsContainment`, so does one at its edge whose `overscroll-behavior` keeps the gesture.
 */
function scrollsToward(
  element: Element,
  axis: Axis,
  direction: number,
  natively: boolean,
  countsContainment: boolean,
): boolean {
  const driver = isKindOf(element, 'UIScrollView') && element[activeDriver];
  if (!driver && !natively) return false;
  const style = getComputedStyle(element);
  const isContained =
    countsContainment &&
    /contain|none/.test(axis ? style.overscrollBehaviorY : style.overscrollBehaviorX);
  if (driver) return driver.canMove(axis, direction) || (isContained && driver.scrollsAlong(axis));
  return canScroll(element, !!axis, isContained ? 0 : direction);
}

/** The elements of an event's path that lie inside `view`, but for slots, which are no boxes. */
export const pathInside = (view: Element, path: readonly (Element | EventTarget)[]): Element[] =>
  path
    .slice(0, Math.max(path.indexOf(view), 0))
    .filter((node): node is Element => isElement(node) && node.localName !== 'slot');

/** Whether a scroller among `elements` can move that way, or keeps gestures at its edge. */
export const innerScrollerWins = (
  elements: Element[],
  axis: Axis,
  direction: number,
  natively: boolean,
): boolean => elements.some((element) => scrollsToward(element, axis, direction, natively, true));

/** Whether something around `view`, the page included, can move that way. */
export const outerScrollerCanMove = (
  view: Element,
  axis: Axis,
  direction: number,
  natively: boolean,
): boolean =>
  flatPath(view)
    .slice(1)
    .some((element) => scrollsToward(element, axis, direction, natively, false));

/** Whether an element has a use of its own for a drag along `axis`, from `clientY` if that is known. */
export function keepsDrag(
  element: Element,
  axis: Axis,
  isMouse: boolean,
  clientY = Infinity,
): boolean {
  // The browser's controls are out of sight of script, and lie at the foot of the picture.
  if (
    (isMouse || !axis) &&
    element.matches('[controls]') &&
    clientY > element.getBoundingClientRect().bottom - MEDIA_CONTROLS_HEIGHT
  ) {
    return true;
  }
  // The mouse selects text in any field; a finger only in the one being edited.
  if (
    element.matches(`[type=range],:read-write${isMouse ? ',select,[draggable=true]' : ':focus'}`)
  ) {
    return true;
  }
  if (isKindOf(element, 'UIScrollView')) return false;
  // `touch-action` is how a page says that it handles a drag itself.
  const allowed = axis ? /auto|manip|pan-[yud]|^$/ : /auto|manip|pan-[xlr]|^$/;
  return !allowed.test(getComputedStyle(element).touchAction ?? '');
}
