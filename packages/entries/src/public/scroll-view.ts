export {
  UIRefreshControl,
  UIScrollView,
  type UIScrollViewContentInsetAdjustmentBehavior,
  type UIScrollViewDelegate,
  type UIScrollViewKeyboardDismissal,
  type UIScrollViewKeyboardDismissMode,
  type UIScrollViewRefreshing,
  type UIScrollViewZooming,
} from '@uikit-elements/scroll';
export type { UIKeyboardChangeEvent } from '@uikit-elements/keyboard';
