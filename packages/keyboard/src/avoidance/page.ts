import { flatPath, setStyles } from '@uikit-elements/element';
import { documentWindow } from '@uikit-elements/view';
import { clamp, type CGRect } from '@uikit-elements/geometry';
import { keyboardOver } from '../keyboard.js';
import { outermostWindow, visibleTop, type DeviceKeyboard } from '../viewport.js';
import { MARGIN, ROUNDING_ERROR, isPageBox, topInsetOf } from './scrollers.js';

/** The top edge of the page's keyboard in client coordinates; infinite while it is hidden. */
export const pageKeyboardTop = (device?: DeviceKeyboard | null): number =>
  keyboardOver(documentWindow(document), device)?.minY ?? Infinity;

/** The client coordinates between which the page shows, below a sticky header and above a keyboard. */
export const shownPage = (keyboardTop: number): [top: number, bottom: number] => [
  visibleTop() + topInsetOf(document.documentElement),
  Math.min(keyboardTop, innerHeight),
];

/** Where the top of a rect will lie once the boxes that clip it have scrolled or slid it in. */
export function settledTop(field: Element, { minY, height }: CGRect): number {
  for (const box of flatPath(field).slice(1)) {
    if (isPageBox(box) || getComputedStyle(box).overflowY === 'visible') continue;
    const { top, bottom } = box.getBoundingClientRect();
    // A box with `display: contents` clips nothing.
    if (bottom > top) minY = clamp(minY, top, Math.max(bottom - height, top));
  }
  return minY;
}

/** Scrolls and lengthens the page, for a field that the browser does not reveal. */
export class PageScroller {
  #spacer?: HTMLElement;
  #extension = 0;

  /** Makes the page at least `height` longer than its content, for a keyboard that lies over its end. */
  extend(height: number): void {
    if (height <= this.#extension) return;
    const root = document.documentElement;
    const top = `${root.scrollHeight}px`;
    this.#spacer ??= root.appendChild(document.createElement('ui-spacer'));
    const extra = `${height - this.#extension}px`;
    setStyles(this.#spacer, { position: 'absolute', top, width: '1px', height: extra });
    this.#extension = height;
  }

  /** Gives the page its own length back. */
  restore(): void {
    this.#spacer?.remove();
    this.#spacer = undefined;
    this.#extension = 0;
  }

  /**
   * Scrolls the least that shows a part of `field`. A scroll can pan the viewport or move our frame,
   * so the keyboard and the part are measured again after each.
   */
  reveal(field: Element, keyboardTop: number, measure: () => CGRect): void {
    const scroll = (host: Window, leastRoom: number): void => {
      const rect = measure();
      const y = settledTop(field, rect);
      const [top, edge] = shownPage(keyboardTop);
      const bottom = Math.max(edge, top + leastRoom);
      const margin = clamp((bottom - top - rect.height) / 2, 0, MARGIN);
      const below = y + rect.height + margin - bottom;
      const by = below > 0 ? below : host === window ? Math.min(y - margin - top, 0) : 0;
      if (Math.abs(by) < ROUNDING_ERROR / 2) return;
      host.scrollBy({ top: by, behavior: 'instant' });
      keyboardTop = pageKeyboardTop();
    };
    const { height } = measure();
    // A frame may lie wholly under the keyboard, and then the page around it does the rest.
    scroll(window, height);
    if (keyboardTop === Infinity) return;
    scroll(outermostWindow()[0], -Infinity);
    const covered = settledTop(field, measure()) + height - keyboardTop;
    if (covered <= ROUNDING_ERROR) return;
    this.extend(this.#extension + covered + MARGIN);
    scroll(window, height);
  }
}
