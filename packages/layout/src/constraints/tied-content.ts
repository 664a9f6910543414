import type { UIView } from '@uikit-elements/view';
import { hasOwnIntrinsicSize } from '../view-facts.js';
import { axisOf, type Axis } from './attributes.js';
import { contents } from './content.js';
import { linksThrough, type Link } from './graph.js';
import { isImposed, isOpen, subjectOf } from './subjects.js';
import { huggingOf, resistanceOf } from './view-constraints.js';

/*
 * Of two labels in different stacks with equal widths, one takes the width that CSS gives the
 * other. So the other has to ask for enough for both.
 */

/** The equalities by which controls or labels take their length from one of this view's. */
export function tiesTo(view: UIView, axis: Axis): Link[] {
  if (!hasOwnIntrinsicSize(view) || !isOpen(view) || isImposed(view, axis)) return [];
  return [...linksThrough(view)].filter((link) => {
    const { firstItem, firstAttribute, secondItem, secondAttribute } = link.constraint;
    const isLike = firstAttribute === secondAttribute && axisOf(firstAttribute) === axis;
    if (!isLike || link.constraint.relation !== 'equal') return false;
    const other = firstItem === view ? secondItem : secondItem === view ? firstItem : null;
    return other !== view && subjectOf(link)?.[0] === other && hasOwnIntrinsicSize(other);
  });
}

function neededBy(view: UIView, axis: Axis, seen: Set<UIView>): number {
  let length = contents.get(view)?.size[axis] ?? 0;
  seen.add(view);
  for (const { constraint } of tiesTo(view, axis)) {
    const { firstItem, secondItem, multiplier, constant } = constraint;
    const other = (firstItem === view ? secondItem : firstItem) as UIView;
    const isOutranked = resistanceOf(other, axis) <= huggingOf(view, axis);
    if (seen.has(other) || isOutranked || multiplier <= 0) continue;
    const needed = neededBy(other, axis, seen);
    const own =
      firstItem === view ? needed * multiplier + constant : (needed - constant) / multiplier;
    length = Math.max(length, own);
  }
  return length;
}

/** The length that a view needs for itself and those tied to it; undefined if there are none. */
export const lengthForTies = (view: UIView, axis: Axis): number | undefined =>
  tiesTo(view, axis).length ? neededBy(view, axis, new Set()) : undefined;
