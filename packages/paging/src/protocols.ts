import type { UIPageViewController } from './ui-page-view-controller.js';

/** Toward later pages, or toward earlier ones. */
export type UIPageViewControllerNavigationDirection = 'forward' | 'reverse';

/** Where a book is bound: at its leading edge, in the middle, or at its trailing edge. */
export type UIPageViewControllerSpineLocation = 'none' | 'min' | 'mid' | 'max';

/** Which way up a window is. One that is wider than it is tall is in landscape. */
export type UIInterfaceOrientation =
  'portrait' | 'portraitUpsideDown' | 'landscapeLeft' | 'landscapeRight';

/** A neighbour, none, or the promise of either. A page is a controller or any other element. */
export type UIPageViewControllerNeighbor =
  HTMLElement | null | undefined | PromiseLike<HTMLElement | null | undefined>;

/** Supplies pages one at a time. Each answer is kept until the page leaves, or is invalidated. */
export interface UIPageViewControllerDataSource {
  /** The page before `viewController`, or null if it is the first. */
  viewControllerBefore(
    pageViewController: UIPageViewController,
    viewController: HTMLElement,
  ): UIPageViewControllerNeighbor;
  /** The page after `viewController`, or null if it is the last. */
  viewControllerAfter(
    pageViewController: UIPageViewController,
    viewController: HTMLElement,
  ): UIPageViewControllerNeighbor;
  /** The number of dots. With `presentationIndex`, it makes the page control show. */
  presentationCount?(pageViewController: UIPageViewController): number;
  /** The current page's index. Asked after `setViewControllers`; swipes count on from it. */
  presentationIndex?(pageViewController: UIPageViewController): number;
  /** The dot to light for a page, asked after each turn. Not in UIKit. */
  indicatorIndex?(pageViewController: UIPageViewController, viewController: HTMLElement): number;
}

/** Hears of the turns that the user makes. `setViewControllers` calls none of these. */
export interface UIPageViewControllerDelegate {
  /** A neighbour starts to show. */
  willTransitionTo?(
    pageViewController: UIPageViewController,
    pendingViewControllers: readonly HTMLElement[],
  ): void;
  /** The turn is over. If it was not `completed`, the previous page is still the current one. */
  didFinishAnimating?(
    pageViewController: UIPageViewController,
    finished: boolean,
    previousViewControllers: readonly HTMLElement[],
    completed: boolean,
  ): void;
  /** In the curl style, asked at the first layout and when the orientation changes. It may set pages. */
  spineLocationFor?(
    pageViewController: UIPageViewController,
    orientation: UIInterfaceOrientation,
  ): UIPageViewControllerSpineLocation;
}

/** The current page or its index changed, by any route. */
export type UIPageChangeEvent = CustomEvent<{
  index: number;
  page: HTMLElement | null;
  previousPage: HTMLElement | null;
}>;

/** The pages moved. `index + progress` is the position among them. Does not bubble. */
export type UIPageScrollEvent = CustomEvent<{ index: number; progress: number }>;

declare global {
  interface HTMLElementEventMap {
    pagescroll: UIPageScrollEvent;
  }
  // These bubble, so a document and a window hear them too.
  interface GlobalEventHandlersEventMap {
    pagechange: UIPageChangeEvent;
    willtransition: CustomEvent<{ page: HTMLElement }>;
    didfinishanimating: CustomEvent<{ previousPage: HTMLElement; completed: boolean }>;
  }
}
