import { pixels, setStyles } from '@uikit-elements/element';
import { sizeOf, type UIView } from '@uikit-elements/view';
import { paddingAndBorderOf } from '../view-facts.js';
import { AXES, SIZES, axisOf, type Axis } from './attributes.js';
import type { CSSSizing } from './css-sizing.js';
import type { Link } from './graph.js';
import { hasFlowContent } from './roles.js';
import { lengthForTies } from './tied-content.js';

type Styles = Record<string, string>;

/** The inline styles that ours replaced. */
const replaced = new WeakMap<UIView, Styles>();
/** Views to which CSS gives no width but their content's. */
export const shrinkWrapped = new WeakSet<UIView>();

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
      `${Math.max(length - paddingAndBorderOf(view, SIZES[axis]), 0)}px`;
  });
  return styles;
}
