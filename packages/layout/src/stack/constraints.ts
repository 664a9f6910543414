import { isKindOf } from '@uikit-elements/element';
import { isView, type UIView } from '@uikit-elements/view';
import { bindingOf } from '../constraints/css-sizing.js';
import { constraintsHeldBy } from '../constraints/graph.js';
import { EXPANDED_LENGTH, UILayoutPriority } from '../constraints/priority.js';

/* What a stack asks about the constraints on its views. Nothing here imports the solver. */

export type Dimension = 'width' | 'height';

export const REQUIRED = UILayoutPriority.required;

/** Whether an element scrolls what is in it, and so needs no length for that. */
export const scrolls = (element: HTMLElement): boolean =>
  isKindOf(element, 'UIScrollView') || isKindOf(element, 'UITextView');

/** Whether constraints give an element a length, or an upper limit on it. */
export const lengthBindingOf = (
  element: HTMLElement,
  length: Dimension,
): { isExact: boolean; isBounded: boolean } =>
  isView(element)
    ? bindingOf(element, length === 'width' ? 0 : 1)
    : { isExact: false, isBounded: false };

/** Whether constraints lay out the subviews of a view that takes its size from them. */
export const holdsLayout = (view: HTMLElement): boolean =>
  isView(view) &&
  !scrolls(view) &&
  constraintsHeldBy(view).some(({ firstItem }) => firstItem !== view);

/** Whether what is inside a view keeps it from growing, against a priority. It solves twice. */
export function isRigid(view: HTMLElement, length: Dimension, against: number): boolean {
  if (!holdsLayout(view)) return false;
  const isRow = length === 'width';
  // A column has settled the width, which a ratio may tie the height to.
  const fitted = (target: number, priority?: number): number =>
    (view as UIView).systemLayoutSizeFitting(isRow ? [target, 0] : [view.offsetWidth, target], {
      withHorizontalFittingPriority: isRow ? priority : REQUIRED - 1,
      verticalFittingPriority: isRow ? undefined : priority,
    })[length];
  return fitted(EXPANDED_LENGTH, Math.min(against, REQUIRED - 2)) <= fitted(0);
}
