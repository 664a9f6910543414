export {
  UIScrollView,
  type UIScrollViewContentInsetAdjustmentBehavior,
  type UIScrollViewDelegate,
  type UIScrollViewKeyboardDismissMode,
} from '@uikit-elements/scroll';
export type { UIKeyboardChangeEvent } from '@uikit-elements/keyboard';
