export {
  UIRefreshControl,
  UIScrollView,
  type UIScrollViewContentInsetAdjustmentBehavior,
  type UIScrollViewDelegate,
  type UIScrollViewRefreshing,
  type UIScrollViewZooming,
} from '@uikit-elements/scroll';
