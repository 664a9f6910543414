import { partitionPoint } from '../shared/counts.js';
import { isCollapsed } from '../shared/lengths.js';

/*
 * Breaks one section's items into lines. "Along" is the scrolling direction and "across" the other,
 * so one piece of arithmetic serves both directions.
 */

export type Extent = readonly [along: number, across: number];
export type Slot = readonly [along: number, across: number, length: number, breadth: number];

export interface LineMetrics {
  count: number;
  /** The room across, inside the section's insets. */
  room: number;
  lineSpacing: number;
  itemSpacing: number;
}

export interface Lines {
  /** From the start of the first line to the end of the last. */
  readonly length: number;
  slot(item: number): Slot;
  /** Whether an item is too small to be seen. */
  isCollapsed(item: number): boolean;
  /** The items, `to` excluded, of the lines that reach into a stretch. */
  itemsBetween(start: number, end: number): readonly [from: number, to: number];
}

/** A tolerance in points, which keeps three items of a third of the width on one line despite rounding. */
const FIT_TOLERANCE = 1e-6;

/** Items of one size form a grid, which takes no memory and no time for each item. */
export function uniformLines(metrics: LineMetrics, [length, breadth]: Extent): Lines {
  const { count, room, lineSpacing, itemSpacing } = metrics;
  const fitting = Math.floor((room + itemSpacing + FIT_TOLERANCE) / (breadth + itemSpacing));
  const columns = fitting > 1 ? Math.min(fitting, Number.MAX_SAFE_INTEGER) : 1;
  const lineCount = Math.ceil(count / columns);
  const pitch = length + lineSpacing;
  const spare = room - breadth;
  const areCollapsed = isCollapsed(length) || isCollapsed(breadth);
  return {
    length: count && lineCount * pitch - lineSpacing,
    slot: (item) => [
      Math.floor(item / columns) * pitch,
      columns > 1 ? ((item % columns) * spare) / (columns - 1) : spare / 2,
      length,
      breadth,
    ],
    isCollapsed: () => areCollapsed,
    itemsBetween: (start, end) =>
      areCollapsed
        ? [0, 0]
        : [
            partitionPoint(lineCount, (line) => line * pitch + length <= start) * columns,
            Math.min(partitionPoint(lineCount, (line) => line * pitch < end) * columns, count),
          ],
  };
}

/** Full lines are justified, the last keeps the least spacing, and items are centred in a line. */
export function measuredLines(metrics: LineMetrics, extentOf: (item: number) => Extent): Lines {
  const { count, room, lineSpacing, itemSpacing } = metrics;
  const first: Extent = count ? extentOf(0) : [0, 0];
  let sizes: [lengths: Float64Array, breadths: Float64Array] | undefined;
  for (let item = 1; item < count; item++) {
    const [length, breadth] = extentOf(item);
    if (!sizes && length === first[0] && breadth === first[1]) continue;
    sizes ??= [new Float64Array(count).fill(first[0]), new Float64Array(count).fill(first[1])];
    sizes[0][item] = length;
    sizes[1][item] = breadth;
  }
  if (!sizes) return uniformLines(metrics, first);

  const [lengths, breadths] = sizes;
  const offsets = new Float64Array(count);
  const lines: { from: number; start: number; end: number }[] = [];
  for (let from = 0, start = 0; from < count;) {
    let [to, used, thickness] = [from, 0, 0];
    do {
      used += breadths[to]!;
      thickness = Math.max(thickness, lengths[to++]!);
    } while (
      to < count &&
      used + (to - from) * itemSpacing + breadths[to]! <= room + FIT_TOLERANCE
    );
    const isFull = to < count;
    const gaps = to - from - 1;
    const gap = isFull && gaps ? (room - used) / gaps : itemSpacing;
    let offset = isFull && !gaps ? (room - used) / 2 : 0;
    lines.push({ from, start, end: start + thickness });
    for (; from < to; offset += breadths[from++]! + gap) offsets[from] = offset;
    start += thickness + lineSpacing;
  }
  const firstItemWhere = (test: (line: (typeof lines)[number]) => boolean): number =>
    lines[partitionPoint(lines.length, (index) => !test(lines[index]!))]?.from ?? count;
  return {
    length: lines.at(-1)!.end,
    slot(item) {
      const { start, end } =
        lines[partitionPoint(lines.length, (at) => lines[at]!.from <= item) - 1]!;
      return [(start + end - lengths[item]!) / 2, offsets[item]!, lengths[item]!, breadths[item]!];
    },
    isCollapsed: (item) => isCollapsed(lengths[item]!) || isCollapsed(breadths[item]!),
    itemsBetween: (start, end) => [
      firstItemWhere((line) => line.end > start),
      firstItemWhere((line) => line.start >= end),
    ],
  };
}
