export {
  UIPageViewController,
  type UIInterfaceOrientation,
  type UIPageChangeEvent,
  type UIPageScrollEvent,
  type UIPageViewControllerDataSource,
  type UIPageViewControllerDelegate,
  type UIPageViewControllerInit,
  type UIPageViewControllerNavigationDirection,
  type UIPageViewControllerNeighbor,
  type UIPageViewControllerSpineLocation,
} from '@uikit-elements/paging';
