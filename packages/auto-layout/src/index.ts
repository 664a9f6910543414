export {
  NSLayoutAnchor,
  NSLayoutDimension,
  NSLayoutXAxisAnchor,
  NSLayoutYAxisAnchor,
} from './anchors.js';
export type { UIViewAlignment } from './alignment.js';
export type { NSLayoutAttribute, NSLayoutConstraintAxis, NSLayoutRelation } from './attributes.js';
export type { NSLayoutItem } from './graph.js';
export * from './install.js';
export { NSLayoutConstraint, type NSLayoutConstraintInit } from './ns-layout-constraint.js';
export { UILayoutPriority } from './priority.js';
export { UILayoutGuide } from './ui-layout-guide.js';
export type { UIScrollViewGuides, UIViewConstraints } from './view-constraints.js';
export type { NSLayoutFormatOption, NSLayoutVisualFormat } from './visual-format.js';
