// What a pager needs of the curl style. The `page-curl` entry provides it.
import { Emitter } from '@uikit-elements/element';
import type { UIGestureRecognizer } from '@uikit-elements/gestures';
import type { Motion } from '@uikit-elements/motion';
import type { UIScrollView } from '@uikit-elements/scroll';
import type { PageAnswer, Side } from './page-source.js';
import type { PageSurface } from './page-surface.js';
import type { PageTurns, Transition } from './page-turns.js';
import type { UIPageViewControllerSpineLocation } from './protocols.js';
import type { Placement } from './page-stage.js';
import type { UIPageViewController } from './ui-page-view-controller.js';

/** What was assigned to `spineLocation` and `isDoubleSided`. It outlasts a change of style. */
export interface Binding {
  spine: Exclude<UIPageViewControllerSpineLocation, 'none'>;
  isDoubleSided: boolean;
}

/** The parts of a pager that a curl works with. */
export interface PagerParts {
  readonly pager: UIPageViewController;
  readonly scrollView: UIScrollView;
  readonly surface: PageSurface;
  readonly turns: PageTurns;
  readonly binding: Binding;
}

/** Draws the pages as leaves, in place of the row that slides. */
export interface PageCurl {
  readonly binder: PageBinder;
  /** Turns the page for a tap at its edge. */
  readonly tap: UIGestureRecognizer;
  /** Stacks the frames as they now stand on the stage. */
  place(): void;
  /** Shows the surface's fraction. */
  draw(): void;
  /** Plays a movement, and returns one animation that stands for all. */
  animate(motion: Motion, timing: { duration: number }): Animation | undefined;
  /** Leaves the pages as the scroll style expects them. */
  remove(): void;
}

/** Keeps the book in line with the binding, and with the delegate's `spineLocationFor`. */
export interface PageBinder {
  /** Whether the delegate is being asked for the spine, which may therefore be about to move. */
  readonly isAsking: boolean;
  /** Applies the binding, after a change to it. */
  rebind(): void;
  /** Does the work of `setViewControllers`. `show` goes to the page that stands for the others. */
  setPages(
    pages: unknown[],
    show: (page: HTMLElement) => Promise<boolean>,
    completion?: ((finished: boolean) => void) | null,
  ): Promise<boolean>;
}

/** Finds a page's neighbours where one turn passes two pages. */
export interface PagePairing {
  /** Where a turn from a page leads, among the pager's children. */
  neighbor(page: HTMLElement, side: Side): HTMLElement | null;
  /** The same, from a data source that is asked for one page at a time. */
  query(page: HTMLElement, side: Side): PageAnswer;
}

/** `PageTurns` knows one page at each place. A book adds the page that faces it, or its back. */
export interface PageBook {
  /** Unset while each turn passes one page. */
  readonly pairing: PagePairing | undefined;
  /** The page by which a place that code asked for is known, and the side to turn it in from. */
  open(page: HTMLElement, side: Side | undefined): [HTMLElement, Side | undefined];
  /** Called once the data source has been asked for the index, unless that was known. */
  didOpen(knownIndex: number | undefined): void;
  /** The pages that show at rest with this one, in order. */
  pagesAt(page: HTMLElement): HTMLElement[];
  /** By how many pages the turn that has just been made changes the index. */
  distance(from: HTMLElement, side: Side): number;
  /** Adds the facing pages, or the back that shows, to those that the pager puts on its stage. */
  arrange(placements: Map<HTMLElement, Placement>, flow: Side, turn?: Transition): void;
  /** Called after the pager's appearance calls, so that the added pages get theirs. */
  didCallPages(): void;
}

/** What pagers announce to the curl's category. */
export const pagerEvents = {
  /** A pager has taken the curl style. The subscriber fills in `surface.curl`. */
  needsCurl: new Emitter<[parts: PagerParts]>(),
};

/** The pagers that took the curl style before it was imported. The category restarts them. */
export const pagersAwaitingCurl: WeakRef<UIPageViewController>[] = [];

/** Ends a pager's turn, and sets it up anew for its style and orientation. */
export const restart = Symbol();
