import { appendPart, screenBoxOf } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';
import type { Dimension } from './constraints.js';
import type { StackItem } from './items.js';

/** Lays the stack out with these rules added, until the next call. */
export type TryRules = (rules: string) => void;

/** Halvings that bring any distance on a screen within a hundredth of a pixel. */
const SEARCH_STEPS = 24;

export const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

export const lengthOf = (element: HTMLElement, length: Dimension): number =>
  screenBoxOf(element)?.[length] ?? 0;

/** Keeps the stack from shrinking while it is measured, which would clamp the scrollers around it. */
const holdSize = (stack: UIView): string =>
  `:host{min-width:${stack.offsetWidth}px!important;min-height:${stack.offsetHeight}px!important}`;

/** The length that each item has when it is neither stretched nor squeezed. */
export function naturalLengths(
  stack: UIView,
  items: StackItem[],
  length: Dimension,
  tryRules: TryRules,
): number[] {
  tryRules(`${holdSize(stack)}::slotted(*){flex:none!important}`);
  return items.map(({ child }) => lengthOf(child, length));
}

/** How far each item's first baseline is below its top, or its last baseline above its bottom. */
export function baselineInsets(
  stack: UIView,
  items: StackItem[],
  which: 'first' | 'last',
  tryRules: TryRules,
): number[] {
  // In a row aligned on baselines, an empty box marks the line that they all stand on.
  tryRules(
    `${holdSize(stack)}:host{display:flex!important;flex-flow:row!important;align-items:${which} baseline!important}::slotted(*){flex:none!important}`,
  );
  const mark = appendPart(stack.shadowRoot!, 'span');
  const insets = items.map(({ child }) => {
    const fromTop = mark.offsetTop - child.offsetTop;
    const fromBottom = child.offsetHeight - fromTop;
    // CSS puts both baselines of a box without text at its bottom; UIKit puts the first at its top.
    return which === 'last' ? fromBottom : fromBottom && fromTop;
  });
  mark.remove();
  return insets;
}

/** The gaps that set centres evenly apart, as far as `room` and each item's spacing allow. */
export function centeringGaps(items: StackItem[], lengths: number[], room: number): number[] {
  const halves = lengths.slice(1).map((length, index) => (length + lengths[index]!) / 2);
  const gapsAt = (distance: number): number[] =>
    halves.map((half, index) => Math.max(items[index]!.spacing, distance - half));
  let low = 0;
  let high = Math.max(0, ...halves.map((half, index) => half + items[index]!.spacing));
  const fits = (distance: number): boolean => sum(gapsAt(distance)) + sum(lengths) <= room;
  if (fits(high)) return gapsAt(high);
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return gapsAt(low);
}
