// What the other packages may use. What users may use is chosen in `entries`.
export { CGAffineTransform, type CGAffineTransformLike } from './affine-transform.js';
export { checkLabels, describeValue, onlyLabel } from './arguments.js';
export {
  NSDirectionalEdgeInsets,
  UIEdgeInsets,
  type NSDirectionalEdgeInsetsLike,
  type UIEdgeInsetsLike,
} from './edge-insets.js';
export { clamp, parseNumbers } from './numbers.js';
export { CGPoint, type CGPointLike } from './point.js';
export { CGRect, type CGRectEdge, type CGRectLike } from './rect.js';
export { CGSize, type CGSizeLike } from './size.js';
export { requireFinite } from './struct.js';
export {
  CATransform3D,
  CATransform3DConcat,
  CATransform3DGetAffineTransform,
  CATransform3DIdentity,
  CATransform3DIsAffine,
  CATransform3DIsIdentity,
  CATransform3DMakeAffineTransform,
  CATransform3DMakeRotation,
  CATransform3DMakeScale,
  CATransform3DMakeTranslation,
  CATransform3DRotate,
  CATransform3DScale,
  CATransform3DTranslate,
  type CATransform3DLike,
} from './transform-3d.js';
