export {
  UIPageViewController,
  type UIPageChangeEvent,
  type UIPageScrollEvent,
  type UIPageViewControllerDataSource,
  type UIPageViewControllerDelegate,
  type UIPageViewControllerInit,
  type UIPageViewControllerNavigationDirection,
  type UIPageViewControllerNeighbor,
} from '@uikit-elements/paging';
