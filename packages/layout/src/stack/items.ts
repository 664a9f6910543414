import { isKindOf } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';
import { constraintsHeldBy } from '../constraints/graph.js';
import type { NSLayoutConstraint } from '../constraints/ns-layout-constraint.js';
import { lengthBindingOf, type Dimension } from './constraints.js';
import { FIXED, growsByStyle, isShown, prioritiesOf, type Priorities } from './priorities.js';

/** An arranged view that shows, and what decides its size. Its priorities are along the axis. */
export interface StackItem extends Priorities {
  /** The stack's child: the view itself, or its controller. */
  readonly child: HTMLElement;
  /** Points to the next item. */
  spacing: number;
  /** The items that constraints tie its length to, with itself. */
  group?: StackItem[];
  /** Its part of the length that its group shares. */
  share?: number;
  /** Points that such an item has besides its share. */
  basis?: number;
  /** Whether a constraint limits how far it stretches. */
  readonly isBounded: boolean;
}

/** The view that a child of the stack stands for: a controller stands for its root view. */
export const viewFor = (child: HTMLElement): HTMLElement =>
  isKindOf(child, 'UIViewController') ? child.view : child;

/** Auto Layout sizes a constrained view itself; the stack has only to leave it at that size. */
function readItem(child: HTMLElement, length: Dimension): StackItem {
  const view = viewFor(child);
  const { isExact, isBounded } = lengthBindingOf(view, length);
  const { hugging, resistance } = isExact ? FIXED : prioritiesOf(view, length);
  return { child, spacing: 0, hugging: growsByStyle(child) ? -1 : hugging, resistance, isBounded };
}

/** Turns `a.width == b.width × m + c` into shares of one length, where one of the views is free. */
function tieSiblings(
  items: StackItem[],
  shared: readonly NSLayoutConstraint[],
  length: Dimension,
): void {
  const byView = new Map<unknown, StackItem>(items.map((item) => [viewFor(item.child), item]));
  const ties = shared.filter(
    (tie) =>
      tie.firstAttribute === length &&
      tie.secondAttribute === length &&
      tie.relation === 'equal' &&
      tie.multiplier > 0 &&
      byView.has(tie.firstItem) &&
      byView.has(tie.secondItem),
  );
  const spread = (item: StackItem, group: StackItem[], share: number, basis: number): void => {
    if (item.group) return;
    group.push(Object.assign(item, { group, share, basis }));
    for (const { firstItem, secondItem, multiplier, constant } of ties) {
      const [first, second] = [byView.get(firstItem)!, byView.get(secondItem)!];
      if (second === item) spread(first, group, share * multiplier, basis * multiplier + constant);
      if (first === item)
        spread(second, group, share / multiplier, (basis - constant) / multiplier);
    }
  };
  for (const view of ties.flatMap(({ firstItem, secondItem }) => [secondItem, firstItem])) {
    const free = byView.get(view)!;
    if (free.group || free.hugging === Infinity) continue;
    const group: StackItem[] = [];
    spread(free, group, 1, 0);
    // CSS has no negative basis. Taking the same part of every share ahead of time changes no length.
    const advance = Math.max(...group.map(({ share, basis }) => -basis! / share!));
    const { hugging, resistance } = free;
    for (const item of group) {
      Object.assign(item, { hugging, resistance, basis: item.basis! + advance * item.share! });
    }
  }
}

/** Reads those of the arranged children that show. */
export function readItems(stack: UIView, children: HTMLElement[], length: Dimension): StackItem[] {
  const items = children
    .filter((child) => isShown(viewFor(child)))
    .map((child) => readItem(child, length));
  tieSiblings(items, constraintsHeldBy(stack), length);
  return items;
}
