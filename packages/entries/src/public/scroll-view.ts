export {
  UIScrollView,
  type UIScrollViewContentInsetAdjustmentBehavior,
  type UIScrollViewDelegate,
} from '@uikit-elements/scroll';
