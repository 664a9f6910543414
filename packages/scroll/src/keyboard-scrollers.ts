import { clientToLocal, guarded, pixels } from '@uikit-elements/core';
import { clamp, type CGRect } from '@uikit-elements/geometry';
import { SLACK } from './axes.js';
import { keyboardInset } from './keyboard-inset.js';
import { scrollEngine } from './symbols.js';
import type { UIScrollView } from './ui-scroll-view.js';

/* What avoidance does to a scroller, be it a scroll view or a plain `overflow` box. */

/** Points kept clear above and below a revealed field: UIKit's standard margin on a phone. */
export const MARGIN = 16;

const paddings = new WeakMap<HTMLElement, [overlap: number, effect: Animation]>();

export const isScrollView = (element: Element): element is UIScrollView => keyboardInset in element;

/** Whether CSS makes the element a scroller. The page's own overflow belongs to the viewport. */
export const isPlainScroller = (element: Element): boolean =>
  !element.matches('html,body') && /auto|scroll/.test(getComputedStyle(element).overflowY);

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

/** Scrolls the least distance that shows a client rect, with a margin if there is room for one. */
export function reveal(scroller: HTMLElement, target: CGRect, animated: boolean): void {
  const scale = scaleOf(scroller);
  const room = scroller.clientHeight - insetOf(scroller);
  const margin = clamp((room - target.height / scale) / 2, 0, MARGIN);
  if (isScrollView(scroller)) {
    const rect = target.applying(clientToLocal(scroller)!).insetBy({ dx: 0, dy: -margin });
    void guarded(() => scroller.scrollRectToVisible(rect, { animated }));
    return;
  }
  const top = (target.minY - scroller.getBoundingClientRect().top) / scale - scroller.clientTop;
  const by = Math.min(Math.max(top + target.height / scale + margin - room, 0), top - margin);
  if (Math.abs(by) >= SLACK / 2) scroller.scrollBy({ top: by, behavior: 'instant' });
}

/** Whether a scroller would show its end if it were still `height` high. */
export const wasAtEnd = (scroller: HTMLElement, height: number): boolean =>
  scroller.scrollTop + Math.max(height, scroller.clientHeight) >= scroller.scrollHeight - SLACK;

export function scrollToEnd(scroller: HTMLElement): void {
  if (isScrollView(scroller)) {
    scroller.contentOffset = [scroller.contentOffset.x, scroller[scrollEngine].spans()[1].max];
  } else {
    scroller.scrollTo({ top: scroller.scrollHeight, behavior: 'instant' });
  }
}
