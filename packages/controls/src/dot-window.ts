import { clamp } from '@uikit-elements/geometry';

/** Dots in the sliding window, at most. Ours: about what iOS shows on a phone. */
export const MAX_SLIDING_DOTS = 10;
/** Dots that shrink at an edge with more pages beyond it. */
const SHRUNKEN_DOTS = 2;

/** The run of pages that have a dot. */
export interface DotWindow {
  first: number;
  count: number;
}

/** Moves the window no further than it takes to keep `page` clear of the shrunken dots. */
export function slideWindow(first: number, page: number, pages: number, room: number): DotWindow {
  const count = pages > room ? clamp(room, 1, MAX_SLIDING_DOTS) : pages;
  const margin = Math.min(SHRUNKEN_DOTS, (count - 1) >> 1);
  const near = clamp(first, page + margin + 1 - count, page - margin);
  return { first: clamp(near, 0, pages - count), count };
}

/** The size of a page's dot: 0 outside the window, then a half, three quarters and 1. */
export function dotScale({ first, count }: DotWindow, page: number, pages: number): number {
  const end = first + count;
  const depth = Math.min(first ? page - first : pages, end < pages ? end - 1 - page : pages);
  return depth < 0 ? 0 : depth < SHRUNKEN_DOTS && count < pages ? (depth + 2) / 4 : 1;
}
