import { flatSubtree, isKindOf } from '@uikit-elements/element';

/* Firefox resets the scrollers in an element that loses its slot. A scroll view keeps its own. */

const positions = new WeakMap<Element, [scroller: Element, left: number, top: number][]>();

export function saveScrollPositions(screen: Element): void {
  // Only Chromium has `userAgentData`. It keeps the positions itself, so it can skip the search.
  if ('userAgentData' in navigator) return;
  const scrolled = [...flatSubtree(screen)].filter(
    (element) => (element.scrollTop || element.scrollLeft) && !isKindOf(element, 'UIScrollView'),
  );
  positions.set(
    screen,
    scrolled.map((element) => [element, element.scrollLeft, element.scrollTop]),
  );
}

export function restoreScrollPositions(screen: Element): void {
  for (const [scroller, left, top] of positions.get(screen) ?? []) {
    scroller.scrollTo({ left, top, behavior: 'instant' });
  }
  positions.delete(screen);
}
