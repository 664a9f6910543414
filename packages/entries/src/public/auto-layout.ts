import type { UIScrollViewGuides } from '@uikit-elements/layout';

// An augmentation needs its module in the program.
export type { UIScrollViewDelegate } from '@uikit-elements/scroll';

export {
  NSLayoutAnchor,
  NSLayoutConstraint,
  NSLayoutDimension,
  NSLayoutXAxisAnchor,
  NSLayoutYAxisAnchor,
  UILayoutGuide,
  UILayoutPriority,
  type NSLayoutAttribute,
  type NSLayoutConstraintAxis,
  type NSLayoutConstraintInit,
  type NSLayoutFormatOption,
  type NSLayoutItem,
  type NSLayoutRelation,
  type NSLayoutVisualFormat,
} from '@uikit-elements/layout';

declare module '@uikit-elements/scroll' {
  interface UIScrollView extends UIScrollViewGuides {}
}
