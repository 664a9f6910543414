import { clamp } from '@uikit-elements/geometry';
import { contentFitter, libraryDriver, scrollEngine } from './symbols.js';
import type { UIScrollView } from './ui-scroll-view.js';

/** One change of a large title. */
export interface TitleStep {
  /** Points of the title that were under the bar, and that are now. */
  from: number;
  to: number;
  /** The title's height. */
  limit: number;
  /** Whether the user scrolls. Then the content is held still even if the scroller's box moves. */
  isByUser: boolean;
  changeSafeArea: () => void;
  /** Moves the screen's views to where the new safe area puts them. */
  layOut: () => void;
}

/**
 * Range that a scroll view has beyond its insets while a large title is collapsed. It stands in
 * for the safe area that the title gave up, so that nothing has to be written to the scroller.
 */
export interface TitleRoom {
  above: number;
  /** Lets content that is only a little too long collapse the title all the way. */
  below: number;
  /** How far the content starts below the top of the range, as last fitted. */
  top: number;
}

/** Points scrolled from the top, where the content rests when it is not refreshing. */
export function distanceFromTop(view: UIScrollView): number {
  const { offset, observers } = view[scrollEngine];
  const { top } = view[contentFitter]!.room;
  return observers.reduce((sum, each) => sum - (each.topInset?.() ?? 0), offset[1] + top);
}

/**
 * Keeps the room that a step takes from the safe area. While the browser scrolls for the user, it
 * also makes up for a move of the view's own top edge.
 */
export function holdTitleRoom(
  view: UIScrollView,
  { to, limit, isByUser, changeSafeArea, layOut }: TitleStep,
): void {
  const engine = view[scrollEngine];
  const fitter = view[contentFitter]!;
  const { room } = fitter;
  const isNative = isByUser && !engine.glide && !view[libraryDriver].isDragging;
  const edge = (): number => (isNative ? view.getBoundingClientRect().top : 0);
  const { min, max } = engine.spans()[1];
  const edgeBefore = edge();
  const topBefore = view.adjustedContentInset.top + room.above;
  fitter.refit(changeSafeArea, () => {
    // A view whose inset took the whole step lies under the bar, and does not move.
    if (Math.round(topBefore - view.adjustedContentInset.top) !== to) layOut();
    const { top, bottom } = view.adjustedContentInset;
    room.above = clamp(Math.round(topBefore - top + edgeBefore - edge()), 0, to);
    const range = view.contentSize.height + top + room.above + bottom - view.clientHeight;
    room.below = to && max > min ? Math.max(limit - range, 0) : 0;
    const move = Math.round(topBefore - top - room.above);
    // The glide is heading for an offset that now means another place.
    if (move && engine.glide) engine.stop();
    return move;
  });
}

/** Gives the room up around a change of the safe area, and keeps the offset. */
export function releaseTitleRoom(view: UIScrollView, change: () => void): void {
  const fitter = view[contentFitter]!;
  fitter.room.above = fitter.room.below = 0;
  fitter.refit(change, () => 0);
}
