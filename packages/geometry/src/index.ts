export { CGAffineTransform, type CGAffineTransformLike } from './affine-transform.js';
export { checkLabels, describeValue } from './arguments.js';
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
export * from './transform-3d.js';
