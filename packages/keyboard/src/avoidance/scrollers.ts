import { guarded, pixels } from '@uikit-elements/element';
import { clientToLocal } from '@uikit-elements/view';
import { clamp, type CGRect } from '@uikit-elements/geometry';
import { isScrollView, keyboardInset } from './scroll-view.js';

/* What avoidance does to a scroller, be it a scroll view or a plain `overflow` box. */

/** Points kept clear above and below a revealed field: UIKit's standard margin on a phone. */
export const MARGIN = 16;
/** Points. Browsers round boxes and scroll ranges to whole pixels, so a smaller distance is none. */
export const ROUNDING_ERROR = 1;

const paddings = new WeakMap<HTMLElement, [overlap: number, effect: Animation]>();

/** Whether the element's overflow is the viewport's: the root's, or else the body's. */
export const isPageBox = (element: Element): boolean =>
  element.matches('html') ||
  (element.matches('body') && getComputedStyle(element.parentElement!).overflow === 'visible');

/** Whether CSS makes the element a scroller. */
export const isPlainScroller = (element: Element): boolean =>
  /auto|scroll/.test(getComputedStyle(element).overflowY) && !isPageBox(element);

/** The points at a scroller's top that lie under a bar. */
export const topInsetOf = (scroller: Element): number =>
  isScrollView(scroller)
    ? scroller.adjustedContentInset.top
    : pixels(getComputedStyle(scroller).scrollPaddingTop);

/** The points of a scroller's height that neither a bar nor the keyboard covers. */
export const roomIn = (scroller: HTMLElement): number =>
  scroller.clientHeight -
  topInsetOf(scroller) -
  (isScrollView(scroller) ? scroller.adjustedContentInset.bottom : insetOf(scroller));

/** Overrides styles until the result is cancelled, leaving the `style` attribute to the page. */
export function holdStyles(element: Element, styles: Keyframe): Animation {
  const effect = element.animate([styles, styles], { fill: 'forwards' });
  effect.persist();
  return effect;
}

/** Client pixels to each of the element's own. */
export const scaleOf = (element: HTMLElement): number =>
  Math.round((element.getBoundingClientRect().height / element.offsetHeight) * 100) / 100 || 1;

/** The points of a scroller's height that lie below `edge`, a client coordinate. */
export function overlapOf(scroller: HTMLElement, edge: number): number {
  const { top, bottom } = scroller.getBoundingClientRect();
  return clamp(bottom - edge, 0, bottom - top) / scaleOf(scroller);
}

/** The points of room that a scroller has been given for the keyboard. */
export const insetOf = (scroller: HTMLElement): number =>
  isScrollView(scroller) ? scroller[keyboardInset] : (paddings.get(scroller)?.[0] ?? 0);

/** Gives a scroller room to scroll its end clear of the keyboard; 0 takes the room away. */
export function setInset(scroller: HTMLElement, overlap: number): void {
  if (overlap === insetOf(scroller)) return;
  if (isScrollView(scroller)) {
    scroller[keyboardInset] = overlap;
    return;
  }
  const { scrollTop } = scroller;
  paddings.get(scroller)?.[1].cancel();
  paddings.delete(scroller);
  if (!overlap) return;
  const { offsetHeight } = scroller;
  const style = getComputedStyle(scroller);
  const padding = { paddingBottom: `${pixels(style.paddingBottom) + overlap}px` };
  const inner = pixels(style.height) - (style.boxSizing === 'border-box' ? 0 : overlap);
  let effect = holdStyles(scroller, padding);
  if (scroller.offsetHeight !== offsetHeight) {
    // The padding is to lengthen the content, and not the box.
    const height = `${Math.max(inner, 0)}px`;
    effect.cancel();
    effect = holdStyles(scroller, { ...padding, height, minHeight: height, maxHeight: height });
  }
  paddings.set(scroller, [overlap, effect]);
  if (scroller.scrollTop !== scrollTop) scroller.scrollTo({ top: scrollTop, behavior: 'instant' });
}

/** The points by which a plain scroller must move to show a client rect with that margin. */
function distanceTo(scroller: HTMLElement, target: CGRect, margin: number): [x: number, y: number] {
  const scale = scaleOf(scroller);
  const { x, y } = scroller.getBoundingClientRect();
  const along = (start: number, length: number, room: number): number =>
    Math.min(Math.max(start + length - room, 0), start);
  const left = (target.minX - x) / scale - scroller.clientLeft;
  const top = (target.minY - y) / scale - scroller.clientTop - topInsetOf(scroller);
  const width = target.width / scale;
  return [
    // The user is in the middle of a field that is wider than the scroller.
    width > scroller.clientWidth ? 0 : along(left, width, scroller.clientWidth),
    along(top - margin, target.height / scale + 2 * margin, roomIn(scroller)),
  ];
}

/** Whether a part of a client rect lies outside what a scroller shows. */
export function isObscured(scroller: HTMLElement, target: CGRect): boolean {
  if (!isScrollView(scroller))
    return Math.hypot(...distanceTo(scroller, target, 0)) >= ROUNDING_ERROR;
  const unobscured = scroller.bounds.inset({ by: scroller.adjustedContentInset });
  return !unobscured.contains(target.applying(clientToLocal(scroller)!));
}

/** Scrolls the least distance that shows a client rect, with a margin if there is room for one. */
export function reveal(scroller: HTMLElement, target: CGRect, animated: boolean): void {
  const margin = clamp((roomIn(scroller) - target.height / scaleOf(scroller)) / 2, 0, MARGIN);
  if (isScrollView(scroller)) {
    const rect = target.applying(clientToLocal(scroller)!).insetBy({ dx: 0, dy: -margin });
    void guarded(() => scroller.scrollRectToVisible(rect, { animated }));
    return;
  }
  const [left, top] = distanceTo(scroller, target, margin);
  if (Math.hypot(left, top) >= ROUNDING_ERROR / 2)
    scroller.scrollBy({ left, top, behavior: 'instant' });
}
