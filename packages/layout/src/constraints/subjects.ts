import { assignedBoxOf, isView, pageOf, type UIView } from '@uikit-elements/view';
import { axisOf, isSize, type Axis } from './attributes.js';
import { guideState, linksThrough, viewOf, type Link, type NSLayoutItem } from './graph.js';
import { axisOfStack, isFramedByConstraints, stackAround } from './roles.js';

/*
 * A view that CSS places has the lengths that CSS gives it, except those that a constraint is
 * about. An equation means the same whichever way round it is written, so its subject is the side
 * that nothing else has settled.
 */

/** One length of a view that CSS places. */
export type Length = readonly [view: UIView, axis: Axis];

function isPlacedByCSS(item: NSLayoutItem | null): item is UIView {
  return isView(item) && !assignedBoxOf(item) && !pageOf(item) && !isFramedByConstraints(item);
}

/** Whether CSS places an item, and another item may size it. */
export const isOpen = (item: NSLayoutItem | null): item is UIView =>
  isView(item) && !item.translatesAutoresizingMaskIntoConstraints && isPlacedByCSS(item);

/** Whether the solver can fit an item to a view that CSS places. One around that view leads it. */
function canFollow(item: NSLayoutItem, { ancestor }: Link): boolean {
  if (!isView(item) && (item[guideState].kind ?? 'content').startsWith('content')) return true;
  const view = viewOf(item)!;
  return view !== ancestor && isFramedByConstraints(view);
}

const isRatio = ({ constraint }: Link): boolean => constraint.firstItem === constraint.secondItem;

/** Whether a link is between two views that are both open. */
const isTie = (link: Link): boolean =>
  !isRatio(link) && isOpen(link.constraint.firstItem) && isOpen(link.constraint.secondItem);

/** The equalities that have one of a view's lengths on either side. */
const equalitiesOn = (view: UIView, axis: Axis): Link[] =>
  [...linksThrough(view)].filter(({ constraint }) => {
    const { firstItem, firstAttribute, secondItem, secondAttribute, relation } = constraint;
    return (
      relation === 'equal' &&
      isSize(firstAttribute) &&
      ((firstItem === view && axisOf(firstAttribute) === axis) ||
        (secondItem === view && axisOf(secondAttribute) === axis))
    );
  });

/** Whether a length equals a constant, or that of something which is not open, at that priority. */
const isAnchored = (view: UIView, axis: Axis, priority: number): boolean =>
  equalitiesOn(view, axis).some(
    (link) =>
      link.constraint.priority >= priority &&
      !isRatio(link) &&
      !isTie(link) &&
      subjectOf(link)?.[0] === view,
  );

/** Whether the stack around a view gives it a length, whatever the view would like. */
export function isImposed(view: UIView, axis: Axis): boolean {
  const stack = stackAround(view);
  if (!stack) return false;
  if (axis === axisOfStack(stack)) return stack.distribution === 'fillEqually';
  // Widths come from outside, but a row is as high as its views unless it is told otherwise.
  const isSet = ({ constraint }: Link): boolean => constraint.firstItem === stack;
  return stack.alignment === 'fill' && (!axis || equalitiesOn(stack, axis).some(isSet));
}

/** How firmly something other than its ratio settles a length. */
function firmnessOf(view: UIView, axis: Axis): number {
  if (isAnchored(view, axis, 0)) return 3;
  return equalitiesOn(view, axis).some(isTie) ? 2 : +isImposed(view, axis);
}

/** Whether the first side of a tie has its length without it. */
function isSettledWithout([view, axis]: Length, tie: Link): boolean {
  const { priority } = tie.constraint;
  return (
    isAnchored(view, axis, priority) ||
    equalitiesOn(view, axis).some((link) =>
      isRatio(link)
        ? isAnchored(view, axis ? 0 : 1, priority)
        : link.order < tie.order && link.constraint.firstItem === view && isTie(link),
    )
  );
}

/** The length that a constraint sets or limits, if that is of a view that CSS places. */
export function subjectOf(link: Link): Length | undefined {
  const { firstItem, firstAttribute, secondItem, secondAttribute, relation, multiplier } =
    link.constraint;
  if (!isSize(firstAttribute)) return undefined;
  const isOwn = !secondItem || isRatio(link);
  const first: Length | undefined =
    isPlacedByCSS(firstItem) && (isOwn || isOpen(firstItem))
      ? [firstItem, axisOf(firstAttribute)]
      : undefined;
  if (!secondItem) return first;
  if (relation !== 'equal') return canFollow(secondItem, link) ? undefined : first;
  if (!multiplier || !(isOwn ? first : isOpen(secondItem))) return first;
  const second: Length = [secondItem as UIView, axisOf(secondAttribute)];
  if (!first) return canFollow(firstItem, link) ? undefined : second;
  if (isOwn) return firmnessOf(...first) > firmnessOf(...second) ? second : first;
  // In `stack.width = view.width × 3` the view takes a third of the stack, so the view follows.
  const isWhole = firstItem === link.ancestor && multiplier > 1;
  return isWhole || isSettledWithout(first, link) ? second : first;
}
