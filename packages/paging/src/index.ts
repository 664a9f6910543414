// What the other packages may use. What users may use is chosen in `entries`.
export {
  pagerEvents,
  pagersAwaitingCurl,
  restart,
  type Binding,
  type PageBinder,
  type PageBook,
  type PageCurl,
  type PagePairing,
  type PagerParts,
} from './curl-style.js';
export type { PageAnswer, Side } from './page-source.js';
export type { PageSurface } from './page-surface.js';
export type { PageTurns, Transition } from './page-turns.js';
export type {
  UIInterfaceOrientation,
  UIPageChangeEvent,
  UIPageScrollEvent,
  UIPageViewControllerDataSource,
  UIPageViewControllerDelegate,
  UIPageViewControllerNavigationDirection,
  UIPageViewControllerNeighbor,
  UIPageViewControllerSpineLocation,
} from './protocols.js';
export type { Placement } from './page-stage.js';
export * from './ui-page-view-controller.js';
