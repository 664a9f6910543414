// What the other packages may use. What users may use is chosen in `entries`.
export {
  NSLayoutAnchor,
  NSLayoutDimension,
  NSLayoutXAxisAnchor,
  NSLayoutYAxisAnchor,
} from './constraints/anchors.js';
export type {
  NSLayoutAttribute,
  NSLayoutConstraintAxis,
  NSLayoutRelation,
} from './constraints/attributes.js';
export type { NSLayoutItem } from './constraints/graph.js';
export {
  NSLayoutConstraint,
  type NSLayoutConstraintInit,
} from './constraints/ns-layout-constraint.js';
export { UILayoutPriority } from './constraints/priority.js';
export { UILayoutGuide } from './constraints/ui-layout-guide.js';
export type { UIScrollViewGuides } from './constraints/guides.js';
export type { NSLayoutFormatOption, NSLayoutVisualFormat } from './constraints/visual-format.js';
export * from './stack/ui-stack-view.js';
