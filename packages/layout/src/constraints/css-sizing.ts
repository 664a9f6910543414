import { UIWindow, type UIView } from '@uikit-elements/view';
import { axisOf, type Axis } from './attributes.js';
import { linksThrough, type Link } from './graph.js';
import { subjectOf } from './subjects.js';

/** How constraints size a view that CSS places. */
export interface CSSSizing {
  /** The axes on which an equality gives it its size. */
  exact: boolean[];
  /** Inequalities on its size, which CSS keeps in place of the solver. */
  limits: Link[];
  /** Whether it holds constrained subviews or guides, which then stand as its content. */
  holdsLayout: boolean;
}

export function cssSizingOf(view: UIView): CSSSizing {
  const sizing: CSSSizing = { exact: [], limits: [], holdsLayout: false };
  for (const link of linksThrough(view)) {
    const { firstItem, secondItem, relation } = link.constraint;
    const isOwn = firstItem === view && (secondItem ?? view) === view;
    if (link.ancestor === view && !isOwn) {
      sizing.holdsLayout = !(view instanceof UIWindow);
      continue;
    }
    const subject = (firstItem === view || secondItem === view) && subjectOf(link);
    if (!subject || subject[0] !== view) continue;
    if (relation === 'equal') sizing.exact[subject[1]] = true;
    else sizing.limits.push(link);
  }
  sizing.limits = sizing.limits.filter(
    ({ constraint }) => !sizing.exact[axisOf(constraint.firstAttribute)],
  );
  return sizing;
}

/** What a stack has to know of the constraints on a length of a view that it arranges. */
export function bindingOf(view: UIView, axis: Axis): { isExact: boolean; isBounded: boolean } {
  const { exact, limits } = cssSizingOf(view);
  return {
    isExact: !!exact[axis],
    isBounded: limits.some(
      ({ constraint: { relation, firstAttribute } }) =>
        relation === 'lessThanOrEqual' && axisOf(firstAttribute) === axis,
    ),
  };
}
