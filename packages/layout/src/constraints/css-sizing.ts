import { surroundOf } from '../layout-shared.js';
import { pixels, setStyles } from '@uikit-elements/element';
import { sizeOf, viewState, type UIView } from '@uikit-elements/view';
import { AXES, SIZES, axisOf, type Axis } from './attributes.js';
import { linksThrough, type Link } from './graph.js';
import { hasFlowContent } from './roles.js';
import { subjectOf } from './subjects.js';
import { lengthForTies } from './tied-content.js';

type Styles = Record<string, string>;

/** How constraints size a view that CSS places. */
export interface CSSSizing {
  /** The axes on which an equality gives it its size. */
  exact: boolean[];
  /** Inequalities on its size, which CSS keeps in place of the solver. */
  limits: Link[];
  /** Whether it holds constrained subviews or guides, which then stand as its content. */
  holdsLayout: boolean;
}

/** The inline styles that ours replaced. */
const replaced = new WeakMap<UIView, Styles>();
/** Views to which CSS gives no width but their content's. */
export const shrinkWrapped = new WeakSet<UIView>();

export function cssSizingOf(view: UIView): CSSSizing {
  const sizing: CSSSizing = { exact: [], limits: [], holdsLayout: false };
  for (const link of linksThrough(view)) {
    const { firstItem, secondItem, relation } = link.constraint;
    const isOwn = firstItem === view && (secondItem ?? view) === view;
    if (link.ancestor === view && !isOwn) {
      sizing.holdsLayout = !view[viewState].isWindow;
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

/** Sets the styles by which constraints size a view, and gives the page back any others. */
export function applyStyles(view: UIView, styles: Styles): void {
  const previous = replaced.get(view) ?? {};
  const kept: Styles = {};
  for (const name in styles) kept[name] = previous[name] ?? view.style.getPropertyValue(name);
  for (const name in previous) {
    if (name in styles) continue;
    setStyles(view, { [name]: null });
    view.style.setProperty(name, `${previous[name] ?? ''}`);
  }
  setStyles(view, styles);
  replaced.set(view, kept);
}

export function releaseStyles(view: UIView): void {
  if (replaced.has(view)) applyStyles(view, {});
  replaced.delete(view);
}

/**
 * The styles for a size that was solved; undefined on an axis that was not. What the subviews need
 * is given as the size of the content, so that the page's `height`, or a stretch, still wins.
 */
export function stylesFor(
  view: UIView,
  { exact, limits }: CSSSizing,
  size: (number | undefined)[],
  boundOf: (limit: Link) => number,
  leastWidth?: number,
): Styles {
  const styles: Styles = {};
  const limit = (side: 'min' | 'max', axis: Axis, length: number): void => {
    const name = `${side}-${SIZES[axis]}`;
    const other = styles[name] ? pixels(styles[name]) : length;
    styles[name] = `${Math[side === 'min' ? 'max' : 'min'](length, other)}px`;
  };
  if (leastWidth !== undefined) limit('min', 0, leastWidth);
  for (const axis of AXES) {
    const length = exact[axis] ? undefined : lengthForTies(view, axis);
    if (length === undefined) continue;
    // A width that is only preferred can still be truncated.
    const name = axis ? 'min-height' : 'width';
    const isShort = (sizeOf(view)?.[axis] ?? 0) < length;
    if (isShort || replaced.get(view)?.[name] !== undefined) styles[name] = `${length}px`;
  }
  for (const link of limits) {
    const { constraint } = link;
    const side = constraint.relation === 'lessThanOrEqual' ? 'max' : 'min';
    limit(side, axisOf(constraint.firstAttribute), Math.max(boundOf(link), 0));
  }
  size.forEach((length, index) => {
    const axis = index as Axis;
    if (length === undefined || !(length || exact[axis])) return;
    if (exact[axis]) limit('max', axis, length);
    if (exact[axis] || hasFlowContent(view)) return limit('min', axis, length);
    styles.contain = 'size';
    styles[`contain-intrinsic-${SIZES[axis]}`] =
      `${Math.max(length - surroundOf(view, SIZES[axis]), 0)}px`;
  });
  return styles;
}
