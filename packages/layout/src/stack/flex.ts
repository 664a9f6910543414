import { isKindOf } from '@uikit-elements/element';
import { paddingAndBorderOf } from '../view-facts.js';
import { holdsLayout, isRigid, type Dimension } from './constraints.js';
import { viewFor, type StackItem } from './items.js';
import { NUDGE, isSizedByStyle, lengthAlong } from './priorities.js';
import type { UIStackView } from './ui-stack-view.js';

/** A flex-shrink so much greater than another that the other's part is below a layout unit. */
const OUTWEIGHS = 1e5;
/** Points: tied items shrink as readily as an untied one of this length; a design choice. */
const TYPICAL_LENGTH = 1000;

/** The item that is compressed first. As in UIKit, that is the first of several equals. */
const yielderOf = (items: StackItem[]): StackItem | undefined =>
  items.reduce<StackItem | undefined>(
    (found, item) => (item.resistance < (found?.resistance ?? Infinity) ? item : found),
    undefined,
  );

/** The view that takes the spare length. Only those next in line are asked whether they can. */
const stretcherOf = (items: StackItem[], length: Dimension): StackItem | undefined =>
  items
    .filter(({ hugging }) => hugging < Infinity)
    .sort((a, b) => a.hugging - b.hugging || Number(!a.group) - Number(!b.group))
    .find(({ child, group, hugging }, index, line) => {
      const next = Math.max(line[index + 1]?.hugging ?? Infinity, hugging) + NUDGE;
      return group ?? !isRigid(viewFor(child), length, next);
    });

const flex = (grow: number, shrink: number, basis = 'auto'): string =>
  `--ui-grow:${grow};flex:${grow} ${shrink} ${basis};`;

/** Takes off the limits by which Auto Layout would size a view that is tied to a sibling. */
export const untied = (length: Dimension): string =>
  `min-${length}:0!important;max-${length}:none!important;`;

/** The lengths at which each tied item has at least its natural one, by item. */
export function tiedLengths(items: StackItem[], natural: number[]): Map<StackItem, number> {
  const units = new Map<StackItem[], number>();
  items.forEach(({ group, share, basis }, index) => {
    if (!group) return;
    units.set(group, Math.max(units.get(group) ?? 0, (natural[index]! - basis!) / share!));
  });
  return new Map(
    items
      .filter(({ group }) => group)
      .map((item) => [item, item.basis! + item.share! * units.get(item.group!)!]),
  );
}

/** What was measured for a stack's items. */
export interface Lengths {
  /** Under `fillProportionally`, each item's natural length. */
  proportions?: number[] | undefined;
  tied?: Map<StackItem, number> | undefined;
}

/** How each item stretches and shrinks. */
export function flexDeclarations(
  stack: UIStackView,
  items: StackItem[],
  { proportions, tied }: Lengths,
): string[] {
  const length = lengthAlong(stack);
  const stretcher = stack.distribution === 'fill' ? stretcherOf(items, length) : undefined;
  const yielder = yielderOf(items);
  const firmest = Math.max(...items.map(({ resistance }) => resistance).filter(Number.isFinite));
  const reserve =
    stretcher?.isBounded &&
    stretcherOf(
      items.filter((item) => item !== stretcher),
      length,
    );
  return items.map((item, index) => {
    const { child, group, share, basis, hugging, resistance } = item;
    const isWith = (other?: StackItem): boolean =>
      item === other || (!!group && group === other?.group);
    const rank = isWith(yielder) ? 2 : Number(resistance < firmest);
    const shrink = resistance < Infinity ? OUTWEIGHS ** (proportions ? 0 : rank) : 0;
    if (share) {
      // Factors that add up to less than 1 leave some of the room unused.
      const grow = proportions || isWith(stretcher) ? share * OUTWEIGHS : 0;
      const size = tied?.get(item);
      if (!size) return flex(grow, 1, `calc(0% + ${basis}px)`) + untied(length);
      // CSS weighs the factor by the length inside the padding.
      const weight =
        (share * TYPICAL_LENGTH) / Math.max(size - paddingAndBorderOf(child, length), 1);
      // A row that fits its content adds up the widths of its items, and not their bases.
      const natural = `--ui_tied:${size}px;${length}:${size}px;`;
      return flex(grow, shrink * weight, `${size}px`) + natural + untied(length);
    }
    if (proportions) return flex(hugging < Infinity ? proportions[index]! : 0, shrink);
    return flex(item === stretcher ? OUTWEIGHS : Number(item === reserve), shrink);
  });
}

/** Whether a view is a stack that arranges, at any depth, a view with constraints inside it. */
const arrangesHolder = (view: HTMLElement): boolean =>
  isKindOf(view, 'UIStackView') &&
  view.arrangedSubviews.some((inner) =>
    isKindOf(inner, 'UIStackView') ? arrangesHolder(inner) : holdsLayout(inner),
  );

/** Undoes what a view's own styles, which are made for a page, would get wrong in a stack. */
export function fittingDeclarations({ child }: StackItem): string {
  // To CSS, the width that a view's constraints would like is also the least that it can have.
  if (arrangesHolder(child)) return 'min-width:0;';
  if (!isKindOf(child, 'UIImageView') || child.hasAttribute('ui-intrinsic')) return '';
  if (isSizedByStyle(child, 'width') || isSizedByStyle(child, 'height')) return '';
  // An image view stretches on each axis by itself. Its strut gives the picture's height.
  return 'width:auto;aspect-ratio:auto;display:flex;flex-direction:column;--ui_strut-ratio:var(--ui-image-ratio);';
}
