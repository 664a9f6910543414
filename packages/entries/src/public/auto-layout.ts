import type { UIScrollViewGuides } from '@uikit-elements/auto-layout';
import type {} from '@uikit-elements/scroll';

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
} from '@uikit-elements/auto-layout';

declare module '@uikit-elements/scroll' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the guides in
  interface UIScrollView extends UIScrollViewGuides {}
}
