// What the other packages may use. What users may use is chosen in `entries`.
export { CGAffineTransform, type CGAffineTransformLike } from './affine-transform.js';
export { checkLabels, describeValue, onlyLabel } from './arguments.js';
export * from './edge-insets.js';
export { clamp, parseNumbers } from './numbers.js';
export { CGPoint, type CGPointLike } from './point.js';
export { CGRect, type CGRectEdge, type CGRectLike } from './rect.js';
export { CGSize, type CGSizeLike } from './size.js';
export { requireFinite } from './struct.js';
export * from './transform-3d.js';
