export { setLocalizedStrings, type LocalizedStrings } from '@uikit-elements/element';
export {
  UIApplication,
  UIResponder,
  UIView,
  UIWindow,
  type UIColorLike,
  type UIViewInit,
} from '@uikit-elements/view';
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
