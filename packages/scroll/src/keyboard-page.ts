import { flatPath, setStyles } from '@uikit-elements/element';
import { documentWindow } from '@uikit-elements/view';
import { clamp, type CGRect } from '@uikit-elements/geometry';
import { keyboardOver, outermostWindow, visibleTop } from '@uikit-elements/keyboard';
import { SLACK } from './axes.js';
import { MARGIN, isPageBox, topInsetOf } from './keyboard-scrollers.js';

/* What avoidance does to the page, for a field that the browser does not reveal. */

let spacer: HTMLElement | undefined;
let extension = 0;

/** The top edge of the device's keyboard in client coordinates; infinite while it is hidden. */
export const pageEdge = (): number => keyboardOver(documentWindow(document))?.minY ?? Infinity;

/** The client coordinates between which the page shows, above `edge` and below a sticky header. */
export const shownPage = (edge: number): [top: number, bottom: number] => [
  visibleTop() + topInsetOf(document.documentElement),
  Math.min(edge, innerHeight),
];

/** Lengthens the page by `extra` more pixels, for a keyboard that lies over its end. */
function lengthen(extra: number): void {
  const root = document.documentElement;
  const top = `${root.scrollHeight}px`;
  spacer ??= root.appendChild(document.createElement('ui-spacer'));
  setStyles(spacer, { position: 'absolute', top, width: '1px', height: `${extra}px` });
  extension += extra;
}

/** Makes the page at least `height` longer than it is of itself. */
export function extendPage(height: number): void {
  if (height > extension) lengthen(height - extension);
}

export function restorePage(): void {
  spacer?.remove();
  spacer = undefined;
  extension = 0;
}

/** Where the top of `rect` will lie once the boxes that clip it have scrolled or slid it in. */
export function settledTop(field: Element, { minY, height }: CGRect): number {
  for (const box of flatPath(field).slice(1)) {
    if (isPageBox(box) || getComputedStyle(box).overflowY === 'visible') continue;
    const { top, bottom } = box.getBoundingClientRect();
    // A box with `display: contents` clips nothing.
    if (bottom > top) minY = clamp(minY, top, Math.max(bottom - height, top));
  }
  return minY;
}

/** Scrolls the page the least that shows a part of `field`, which `read` measures afresh. */
export function revealInPage(field: Element, read: () => CGRect): void {
  const scroll = (host: Window, leastRoom: number): void => {
    const rect = read();
    const y = settledTop(field, rect);
    const [top, edge] = shownPage(pageEdge());
    const bottom = Math.max(edge, top + leastRoom);
    const margin = clamp((bottom - top - rect.height) / 2, 0, MARGIN);
    const below = y + rect.height + margin - bottom;
    const by = below > 0 ? below : host === window ? Math.min(y - margin - top, 0) : 0;
    if (Math.abs(by) >= SLACK / 2) host.scrollBy({ top: by, behavior: 'instant' });
  };
  const { height } = read();
  // A frame may lie wholly under the keyboard, and then the page around it does the rest.
  scroll(window, height);
  if (pageEdge() === Infinity) return;
  scroll(outermostWindow()[0], -Infinity);
  const covered = settledTop(field, read()) + height - pageEdge();
  if (covered <= SLACK) return;
  lengthen(covered + MARGIN);
  scroll(window, height);
}
