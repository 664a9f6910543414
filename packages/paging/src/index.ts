// What the other packages may use. What users may use is chosen in `entries`.
export { provideCurl, standInForPageCurl } from './curl-entry.js';
export type { Side } from './page-source.js';
export { PageSurface } from './page-surface.js';
export { PageTurns, type Transition } from './page-turns.js';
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
export type { Placement } from './stage.js';
export * from './ui-page-view-controller.js';
