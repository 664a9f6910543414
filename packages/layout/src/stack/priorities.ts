import { isKindOf } from '@uikit-elements/element';
import { controllerOf, isView, type UIView } from '@uikit-elements/view';
import { clamp } from '@uikit-elements/geometry';
import { UILayoutPriority } from '../constraints/priority.js';
import { hasFixedSize, hasOwnIntrinsicSize, isMultilineLabel } from '../view-facts.js';
import { REQUIRED, holdsLayout, lengthBindingOf, scrolls, type Dimension } from './constraints.js';
import type { UIStackView } from './ui-stack-view.js';

/** How firmly a view keeps its natural length. The lowest gives way; Infinity never does. */
export interface Priorities {
  hugging: number;
  resistance: number;
}

const DEFAULT_HUGGING = UILayoutPriority.defaultLow;
const DEFAULT_RESISTANCE = UILayoutPriority.defaultHigh;
/** How a stack hugs views that need not fill it: just under UIKit's `fittingSizeLevel`. */
const LOOSE_HUGGING = 49;
/** Sets one priority apart from its equals, and from the whole numbers that people write. */
export const NUDGE = 0.5;

export const FIXED: Priorities = { hugging: Infinity, resistance: Infinity };

export const lengthAlong = (stack: UIStackView): Dimension =>
  stack.axis === 'vertical' ? 'height' : 'width';

/** The element that is, or would be, the stack's child for a view. */
export const childFor = (view: HTMLElement): HTMLElement =>
  (isView(view) && controllerOf(view)) || view;

export const isShown = (view: HTMLElement): boolean =>
  !view.hidden && getComputedStyle(childFor(view)).display !== 'none';

/** Whether the page gives the element a length, rather than the stack, which notes its own. */
export function isSizedByStyle(element: HTMLElement, length: Dimension): boolean {
  const { style } = element;
  let value = element.computedStyleMap?.().get(length)?.toString() ?? style[length];
  if (!value && !element.firstChild) {
    // Firefox has no computedStyleMap, and tells `auto` from a length only where there is no box.
    const { display } = style;
    style.display = 'none';
    value = getComputedStyle(element)[length];
    style.display = display;
  }
  if (!/\d/.test(value)) return false;
  const own = parseFloat(getComputedStyle(element).getPropertyValue('--ui_tied'));
  return !(Math.abs(own - parseFloat(value)) < 0.01);
}

/** Whether the page gives the element a `flex-grow`, rather than the stack, which notes its own. */
export function growsByStyle(element: HTMLElement): boolean {
  const style = getComputedStyle(element);
  const grow = +style.flexGrow;
  return grow > 0 && Math.abs(+style.getPropertyValue('--ui-grow') / grow - 1) > 0.01;
}

/** A stack has no size of its own, so it is as firm as what it arranges. */
function derivedPriorities(stack: UIStackView, length: Dimension): Priorities {
  const isAlong = length === lengthAlong(stack);
  const arranged = stack.arrangedSubviews;
  const views = arranged.filter(isShown);
  if (!views.length) {
    return isAlong && arranged.length ? FIXED : { hugging: 0, resistance: DEFAULT_RESISTANCE };
  }
  const all = views.map((view) =>
    lengthBindingOf(view, length).isExact ? FIXED : prioritiesOf(view, length),
  );
  const huggings = all.map(({ hugging }) => hugging).filter(Number.isFinite);
  // Along the line one view has to stretch; across it, all of them.
  let hugging = huggings.length ? Math[isAlong ? 'min' : 'max'](...huggings) : Infinity;
  if (isAlong ? stack.distribution.startsWith('equal') : stack.alignment !== 'fill') {
    hugging = Math.min(hugging, LOOSE_HUGGING);
  }
  if (isAlong && views.map(childFor).some(growsByStyle)) hugging = 0;
  // A spacer has nothing to give up.
  const resistances = all.map(
    ({ resistance }, index) =>
      resistance || (views[index]!.firstChild ? DEFAULT_RESISTANCE : Infinity),
  );
  return { hugging, resistance: Math.min(...resistances) };
}

/** A view's priorities for a length that no constraint gives it. */
export function prioritiesOf(view: HTMLElement, length: Dimension): Priorities {
  if (hasFixedSize(view)) return FIXED;
  const axis = { for: length === 'width' ? 'horizontal' : 'vertical' } as const;
  // A plain element has no priorities, and a view has none until Auto Layout is imported.
  let hugging = (view as Partial<UIView>).contentHuggingPriority?.(axis) ?? DEFAULT_HUGGING;
  let resistance =
    (view as Partial<UIView>).contentCompressionResistancePriority?.(axis) ?? DEFAULT_RESISTANCE;
  if (!hasOwnIntrinsicSize(view)) {
    // A length from the page's CSS counts as a constraint. A spacer or a scroller asks for none.
    if (isSizedByStyle(childFor(view), length)) return FIXED;
    if (isView(view) && (!view.firstChild || scrolls(view))) {
      hugging = resistance = 0;
    } else if (isKindOf(view, 'UIStackView')) {
      const derived = derivedPriorities(view, length);
      if (hugging === DEFAULT_HUGGING) hugging = derived.hugging;
      if (resistance === DEFAULT_RESISTANCE) resistance = derived.resistance;
    }
  }
  const holds = !isKindOf(view, 'UIStackView') && holdsLayout(view);
  // The height that a view's subviews are constrained to is the least that those constraints allow.
  if (length === 'height' && holds) resistance = REQUIRED;
  // Text that can wrap loses nothing by it, where an icon beside it would vanish.
  const adapts = holds || isMultilineLabel(view);
  if (length === 'width' && adapts && resistance && resistance < REQUIRED) resistance -= NUDGE;
  const orNever = (priority: number): number => (priority < REQUIRED ? priority : Infinity);
  return { hugging: orNever(hugging), resistance: orNever(resistance) };
}

/**
 * The hugging and resistance of a stack's measured size among constraints. Neither is required,
 * since a stack overflows sooner than break a constraint.
 */
export function prioritiesInLayout(stack: UIStackView, length: Dimension): [number, number] {
  const { hugging, resistance } = derivedPriorities(stack, length);
  const firmest = REQUIRED - NUDGE;
  // One weak view cannot speak for the lengths of all the others.
  return [clamp(hugging, 1, firmest), clamp(resistance, DEFAULT_RESISTANCE, firmest)];
}
