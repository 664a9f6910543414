export {
  UIApplication,
  UIResponder,
  UIView,
  UIWindow,
  setLocalizedStrings,
  type LocalizedStrings,
  type UIColorLike,
  type UIViewInit,
} from '@uikit-elements/core';
export {
  CGAffineTransform,
  CGPoint,
  CGRect,
  CGSize,
  UIEdgeInsets,
  type CGAffineTransformLike,
  type CGPointLike,
  type CGRectEdge,
  type CGRectLike,
  type CGSizeLike,
  type UIEdgeInsetsLike,
} from '@uikit-elements/geometry';
