import type { CGRect } from '@uikit-elements/geometry';
import type { Axis } from '@uikit-elements/scroll';
import { pathAt, type IndexPath } from '../shared/index-path.js';
import type { LayoutState } from './layout-state.js';
import { CollectionTile } from './tile.js';

const ARROWS: Record<string, [axis: Axis, direction: number] | undefined> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [1, -1],
  ArrowDown: [1, 1],
};

/** Screens searched for a neighbour, past headers and empty sections; a design choice. */
const MAX_SCREENS = 8;

const middle = (rect: CGRect, axis: number): number => (axis ? rect.midY : rect.midX);
const half = (rect: CGRect, axis: number): number => (axis ? rect.height : rect.width) / 2;

/** The item `step` (1 or -1) on from a place in the data, past empty sections. */
function inSequence(
  counts: Uint32Array,
  section: number,
  item: number,
  step: number,
): IndexPath | null {
  for (item += step; section >= 0 && section < counts.length;) {
    if (item >= 0 && item < counts[section]!) return pathAt(section, item);
    section += step;
    item = step > 0 ? 0 : (counts[section] ?? 0) - 1;
  }
  return null;
}

/** Of the nearest line of items that way, the one most nearly straight ahead. */
function inDirection(
  layoutState: LayoutState,
  from: CGRect,
  axis: Axis,
  direction: number,
  scrolls: boolean,
): IndexPath | null {
  const { viewport } = layoutState;
  const reach = 2 * half(viewport, axis) + half(from, axis);
  // Across the scrolling direction, only the item's own line counts.
  const breadth = scrolls ? 2 * half(viewport, 1 - axis) : 0;
  const ahead = (rect: CGRect): number => (middle(rect, axis) - middle(from, axis)) * direction;
  const aside = (rect: CGRect): number => Math.abs(middle(rect, 1 - axis) - middle(from, 1 - axis));
  for (let screens = 1; screens <= MAX_SCREENS; screens *= 2) {
    const [dx, dy] = axis ? [-breadth, -reach * screens] : [-reach * screens, -breadth];
    const found = layoutState
      .cellsIn(from.insetBy({ dx, dy }))
      .filter(({ frame }) => ahead(frame) > half(from, axis))
      .sort((a, b) => ahead(a.frame) - ahead(b.frame));
    const nearest = found[0]?.frame;
    if (!nearest) continue;
    return found
      .filter(({ frame }) => ahead(frame) - half(frame, axis) < ahead(nearest))
      .reduce((best, each) => (aside(each.frame) < aside(best.frame) ? each : best), found[0]!)
      .indexPath;
  }
  return null;
}

/** Where a key takes the focus: null if there is nowhere, undefined if the key is not for moving. */
export function destinationOf(
  key: string,
  layoutState: LayoutState,
  { path, attributes: { frame } }: CollectionTile,
  isRightToLeft: boolean,
): IndexPath | null | undefined {
  const { counts, viewport, size } = layoutState;
  if (key === 'Home') return inSequence(counts, 0, -1, 1);
  if (key === 'End') return inSequence(counts, counts.length - 1, counts.at(-1)!, -1);
  const arrow = ARROWS[key];
  if (!arrow) return undefined;
  const [axis, direction] = arrow;
  const scrolls = axis
    ? size.height > viewport.height || size.width <= viewport.width
    : size.width > viewport.width;
  const step = !axis && isRightToLeft ? -direction : direction;
  return (
    inDirection(layoutState, frame, axis, direction, scrolls) ??
    (scrolls ? null : inSequence(counts, path.section, path.item, step))
  );
}
