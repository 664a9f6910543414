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
  type NSLayoutItem,
  type NSLayoutRelation,
} from '@uikit-elements/auto-layout';
