import { isView } from '@uikit-elements/view';
import { lengthBinding } from '../layout-shared.js';

/*
 * Auto Layout lies in a package beside this one, and either may be loaded without the other. So
 * they know each other by shape, and by two keys from the core.
 */

export type Dimension = 'width' | 'height';

/** UIKit's priority for what must hold. */
export const REQUIRED = 1000;
/** Points: UIKit's `layoutFittingExpandedSize`. */
const EXPANDED = 10_000;

/** What the stack reads of a constraint. */
export interface Constraint {
  firstItem: unknown;
  firstAttribute: string;
  secondItem: unknown;
  secondAttribute: string;
  relation: string;
  multiplier: number;
  constant: number;
}

type PriorityReader = (axis: { for: string }) => number;

/** What Auto Layout adds to a view. */
export interface Constrained {
  constraints?: readonly Constraint[];
  contentHuggingPriority?: PriorityReader;
  contentCompressionResistancePriority?: PriorityReader;
  systemLayoutSizeFitting?: (size: number[], priorities: object) => Record<Dimension, number>;
  [lengthBinding]?: (length: Dimension) => { isExact: boolean; isBounded: boolean };
}

export const constraintsOf = (element: Element): readonly Constraint[] =>
  (isView(element) && (element as Constrained).constraints) || [];

/** Whether constraints lay out the subviews of a view that takes its size from them. */
export const holdsLayout = (view: HTMLElement): boolean =>
  !('contentOffset' in view) && constraintsOf(view).some(({ firstItem }) => firstItem !== view);

/** Whether what is inside a view keeps it from growing, against a priority. It solves twice. */
export function isRigid(view: HTMLElement, length: Dimension, against: number): boolean {
  if (!holdsLayout(view)) return false;
  const isRow = length === 'width';
  // A column has settled the width, which a ratio may tie the height to.
  const fitted = (target: number, priority?: number): number =>
    (view as Constrained).systemLayoutSizeFitting!(
      isRow ? [target, 0] : [view.offsetWidth, target],
      {
        withHorizontalFittingPriority: isRow ? priority : REQUIRED - 1,
        verticalFittingPriority: isRow ? undefined : priority,
      },
    )[length];
  return fitted(EXPANDED, Math.min(against, REQUIRED - 2)) <= fitted(0);
}
