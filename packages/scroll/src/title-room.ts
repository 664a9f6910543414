import { clamp } from '@uikit-elements/geometry';
import type { ScrollEngine } from './engine.js';
import { libraryDriver } from './symbols.js';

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

/** Runs a change with no fit in between, and then fits the view. `move` gives the change of offset. */
type Refit = (change: () => void, move: () => number) => void;

/**
 * Range that a scroll view has beyond its insets while a large title is collapsed. It stands in
 * for the safe area that the title gave up, so that nothing has to be written to the scroller.
 */
export class TitleRoom {
  above = 0;
  /** Lets content that is only a little too long collapse the title all the way. */
  below = 0;
  /** How far the content starts below the top of the range, as last fitted. */
  top = 0;
  readonly #engine: ScrollEngine;
  readonly #refit: Refit;

  constructor(engine: ScrollEngine, refit: Refit) {
    this.#engine = engine;
    this.#refit = refit;
  }

  /** Points scrolled from the top, where the content rests when it is not refreshing. */
  get distance(): number {
    const { offset, observers } = this.#engine;
    return observers.reduce((sum, each) => sum - (each.topInset?.() ?? 0), offset[1] + this.top);
  }

  /**
   * Keeps the room that a step takes from the safe area. While the browser scrolls for the user, it
   * also makes up for a move of the view's own top edge.
   */
  hold({ to, limit, isByUser, changeSafeArea, layOut }: TitleStep): void {
    const engine = this.#engine;
    const { view } = engine;
    const isNative = isByUser && !engine.glide && !view[libraryDriver].isDragging;
    const edge = (): number => (isNative ? view.getBoundingClientRect().top : 0);
    const { min, max } = engine.spans()[1];
    const edgeBefore = edge();
    const topBefore = view.adjustedContentInset.top + this.above;
    this.#refit(changeSafeArea, () => {
      // A view whose inset took the whole step lies under the bar, and does not move.
      if (Math.round(topBefore - view.adjustedContentInset.top) !== to) layOut();
      const { top, bottom } = view.adjustedContentInset;
      this.above = clamp(Math.round(topBefore - top + edgeBefore - edge()), 0, to);
      const range = view.contentSize.height + top + this.above + bottom - view.clientHeight;
      this.below = to && max > min ? Math.max(limit - range, 0) : 0;
      const move = Math.round(topBefore - top - this.above);
      // It is heading for an offset that now means another place.
      if (move && engine.glide) engine.stop();
      return move;
    });
  }

  /** Gives the room up around a change of the safe area, and keeps the offset. */
  release(change: () => void): void {
    this.above = this.below = 0;
    this.#refit(change, () => 0);
  }
}
