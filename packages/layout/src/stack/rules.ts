import { paddingAndBorderOf } from '../view-facts.js';
import { fittingDeclarations, flexDeclarations, tiedLengths, untied } from './flex.js';
import type { StackItem } from './items.js';
import {
  baselineInsets,
  centeringGaps,
  lengthOf,
  naturalLengths,
  sum,
  type TryRules,
} from './measuring.js';
import { lengthAlong } from './priorities.js';
import type { UIStackView, UIStackViewAlignment } from './ui-stack-view.js';

/*
 * A stack says all that it has to in one sheet of its own, and reaches its children by position.
 * What the user asked for is important, or a page's `* { margin: 0; padding: 0 }` would undo it.
 */

/** UIKit's `spacingUseSystem` (the least normal float), and the points that it stands for. */
export const USE_SYSTEM = 2 ** -126;
const SYSTEM_SPACING = 8;
/** UIKit's `spacingUseDefault`: the greatest float. A stack's own default is no spacing. */
export const USE_DEFAULT = 3.4028234663852886e38;

const ALIGNMENTS: Record<UIStackViewAlignment, string> = {
  fill: 'stretch',
  leading: 'start',
  top: 'start',
  center: 'center',
  trailing: 'end',
  bottom: 'end',
  firstBaseline: 'baseline',
  lastBaseline: 'last baseline',
};

export const inPoints = (spacing: number): number =>
  spacing === USE_SYSTEM ? SYSTEM_SPACING : spacing === USE_DEFAULT ? 0 : spacing;

/** Whether the arrangement depends on the size of what is inside the arranged views. */
export const isMeasured = (stack: UIStackView): boolean =>
  stack.distribution === 'fillProportionally' ||
  stack.distribution === 'equalCentering' ||
  stack.isBaselineRelativeArrangement;

/** CSS has no negative gap. */
const gapOf = (stack: UIStackView): number => Math.max(0, inPoints(stack.spacing));

/** The rules that hold whichever children the stack has. */
export function containerRules(stack: UIStackView): string {
  const isVertical = stack.axis === 'vertical';
  const { distribution, alignment } = stack;
  const align = ALIGNMENTS[isVertical && alignment.endsWith('Baseline') ? 'leading' : alignment];
  const length = lengthAlong(stack);
  let host = `flex-direction:${isVertical ? 'column' : 'row'};align-items:${align};gap:${gapOf(stack)}px;`;
  let children = isVertical ? '::slotted(:not([ui-framed])){max-width:100%}' : '';
  if (distribution === 'fillEqually') {
    // Unlike flex, a grid fits itself to the largest item times their number.
    const cross = isVertical ? `justify-items:${align};align-items:stretch;` : '';
    host += `display:grid;grid:${isVertical ? 'auto-flow minmax(0,1fr)/minmax(0,1fr)' : 'minmax(0,1fr)/auto-flow minmax(0,1fr)'};${cross}`;
    children += `::slotted([ui-intrinsic~=${length}]:not([ui-framed])){${length}:auto!important;contain:${isVertical ? 'size' : 'inline-size'};contain-intrinsic-${length}:var(--ui-intrinsic-${length})}`;
  } else if (distribution.startsWith('equal')) {
    host += 'justify-content:space-between;';
  }
  if (alignment === 'fill') {
    // An intrinsic size is a CSS length, which would keep the view from stretching.
    children += isVertical
      ? '::slotted([ui-intrinsic~=width]){min-width:100%}'
      : '::slotted([ui-intrinsic~=height]:not([ui-framed])){height:auto!important;min-height:var(--ui-intrinsic-height)}';
  }
  if (stack.isLayoutMarginsRelativeArrangement) {
    const { top, right, bottom, left } = stack.layoutMargins;
    host += `padding:${top}px ${right}px ${bottom}px ${left}px!important`;
  }
  return `:host{${host}}${children}`;
}

export const childRule = (index: number, declarations: string): string =>
  declarations && `::slotted(:nth-child(${index + 1})){${declarations}}`;

/** Margins that turn the stack's one gap into each of `gaps`. */
function marginDeclarations(stack: UIStackView, gaps: number[]): string[] {
  const side = stack.axis === 'vertical' ? 'block' : 'inline';
  const extras = [...gaps.map((gap) => gap - gapOf(stack)), 0];
  // Items in equal tracks are equal only if their two margins always add up to the same.
  const each = stack.distribution === 'fillEqually' ? sum(extras) / extras.length : undefined;
  let start = 0;
  return extras.map((extra) => {
    const end = each === undefined ? extra : each - start;
    const text = start || end ? `margin-${side}:${start}px ${end}px!important;` : '';
    start = extra - end;
    return text;
  });
}

/** The rules that size and space each item. Those that take measuring go through `tryRules`. */
export function itemRules(stack: UIStackView, items: StackItem[], tryRules: TryRules): string {
  const indices = new Map([...stack.children].map((child, index) => [child, index]));
  const toRules = (declarations: string[]): string =>
    items.map(({ child }, at) => childRule(indices.get(child)!, declarations[at]!)).join('');
  const { distribution } = stack;
  const length = lengthAlong(stack);
  // Spacers and scrollers that are tied have no natural length to measure.
  const hasTies = items.some(({ group, hugging }) => group && hugging > 0);
  const canMeasure = (isMeasured(stack) || hasTies) && stack.getClientRects().length > 0;
  const fittings = toRules(items.map(fittingDeclarations));

  if (canMeasure && stack.isBaselineRelativeArrangement && length === 'height') {
    const above = baselineInsets(stack, items, 'first', tryRules);
    const below = baselineInsets(stack, items, 'last', tryRules);
    items.forEach((item, index) => (item.spacing -= below[index]! + (above[index + 1] ?? 0)));
  }
  const measure = (): number[] => {
    const freed = toRules(items.map(({ group }) => (group ? untied(length) : '')));
    return naturalLengths(stack, items, length, (rules) => tryRules(fittings + freed + rules));
  };
  const proportions = canMeasure && distribution === 'fillProportionally' ? measure() : undefined;
  const tied = canMeasure && hasTies ? tiedLengths(items, proportions ?? measure()) : undefined;
  const flexes = fittings + toRules(flexDeclarations(stack, items, { proportions, tied }));
  const spaced = (gaps: number[]): string => flexes + toRules(marginDeclarations(stack, gaps));

  let gaps = items.slice(0, -1).map(({ spacing }) => spacing);
  if (canMeasure && distribution === 'equalCentering') {
    const lengths = measure();
    // A stack that fits its content first grows to what even centres need.
    tryRules(spaced(centeringGaps(items, lengths, Infinity)));
    gaps = centeringGaps(
      items,
      lengths,
      lengthOf(stack, length) - paddingAndBorderOf(stack, length),
    );
  }
  return spaced(gaps);
}
