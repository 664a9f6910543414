import { hasPath, partitionPoint } from '../shared/counts.js';
import { pathAt, type IndexPath } from '../shared/index-path.js';
import { MIN_LENGTH, isCollapsed } from '../shared/lengths.js';
import type { UpdateMap } from '../shared/update-map.js';
import { Extents } from './extents.js';

export type ItemKind = 'header' | 'row' | 'footer';

/** The kinds of edge: a gap with no view, or a view whose height is given or measured. */
export const GAP = 0;
export const GIVEN = 1;
export const MEASURED = 2;

/**
 * Where everything in a table is, in plain numbers. An _item_ is an index that runs through each
 * section's header, rows and footer; an _edge_ is one that runs through headers and footers alone.
 */
export class TableGeometry {
  readonly rows: Extents;
  readonly edges: Extents;
  readonly edgeKinds: Uint8Array;
  /** How many of the edges before each have a view. */
  readonly shownEdges: Uint32Array;
  readonly itemCount: number;
  /** The items whose views measured 0. They keep their views, which may grow later. */
  readonly emptyItems = new Set<number>();
  /** The heights of the table's own header and footer. */
  top = 0;
  bottom = 0;
  /** The room above a section header's view, which counts in the edge's length. */
  headerPadding = 0;
  /** The number of rows before each section. The last entry is the total. */
  readonly #rowsBefore: Uint32Array;

  constructor(
    readonly counts: Uint32Array = new Uint32Array(),
    defaultHeight = 0,
  ) {
    const { length } = counts;
    const rowsBefore = (this.#rowsBefore = new Uint32Array(length + 1));
    counts.forEach((count, section) => (rowsBefore[section + 1] = rowsBefore[section]! + count));
    this.rows = new Extents(rowsBefore[length]!, defaultHeight);
    this.edges = new Extents(2 * length, 0);
    this.edgeKinds = new Uint8Array(2 * length);
    this.shownEdges = new Uint32Array(2 * length + 1);
    this.itemCount = this.rows.count + 2 * length;
  }

  get height(): number {
    return this.topOf(this.itemCount) + this.bottom;
  }

  headerOf(section: number): number {
    return this.#rowsBefore[section]! + 2 * section;
  }

  footerOf(section: number): number {
    return this.headerOf(section + 1) - 1;
  }

  itemOf({ section, row }: IndexPath): number {
    return this.headerOf(section) + 1 + row;
  }

  has(path: IndexPath): boolean {
    return hasPath(this.counts, path);
  }

  /** The section of an item. For `itemCount` it gives the number of sections. */
  sectionOf(item: number): number {
    return partitionPoint(this.counts.length, (section) => this.headerOf(section + 1) <= item);
  }

  kindOf(item: number, section = this.sectionOf(item)): ItemKind {
    return item === this.headerOf(section)
      ? 'header'
      : item === this.footerOf(section)
        ? 'footer'
        : 'row';
  }

  /** The index path of an item, or null for a header or footer. */
  pathOf(item: number, section = this.sectionOf(item)): IndexPath | null {
    const row = item - this.headerOf(section) - 1;
    return row >= 0 && row < this.counts[section]! ? pathAt(section, row) : null;
  }

  /** The rows before an item, in all sections. */
  rowsBefore(item: number, section = this.sectionOf(item)): number {
    return Math.max(item - 2 * section - 1, this.#rowsBefore[section]!);
  }

  /** The edges before an item, which for a header or footer is its own edge. */
  edgesBefore(item: number, section = this.sectionOf(item)): number {
    return 2 * section + (item > this.headerOf(section) ? 1 : 0);
  }

  /** The path of the row that has `index` rows before it. */
  pathOfRow(index: number): IndexPath {
    const section = partitionPoint(this.counts.length, (at) => this.#rowsBefore[at + 1]! <= index);
    return pathAt(section, index - this.#rowsBefore[section]!);
  }

  topOf(item: number, section = this.sectionOf(item)): number {
    return (
      this.top +
      this.rows.offsetOf(this.rowsBefore(item, section)) +
      this.edges.offsetOf(this.edgesBefore(item, section))
    );
  }

  heightOf(item: number, section = this.sectionOf(item)): number {
    return this.kindOf(item, section) === 'row'
      ? this.rows.lengthOf(this.rowsBefore(item, section))
      : this.edges.lengthOf(this.edgesBefore(item, section));
  }

  setHeight(item: number, height: number, section = this.sectionOf(item)): void {
    if (this.kindOf(item, section) === 'row') this.rows.set(this.rowsBefore(item, section), height);
    else this.edges.set(this.edgesBefore(item, section), height);
  }

  /** The room in an item above its view. */
  paddingOf(item: number, section = this.sectionOf(item)): number {
    return item === this.headerOf(section) && this.edgeKinds[2 * section] ? this.headerPadding : 0;
  }

  /** The item at `y`, or the first or last if there is none; -1 in a table with no sections. */
  itemAt(y: number): number {
    const after = partitionPoint(this.itemCount, (item) => this.topOf(item) <= y);
    return Math.min(Math.max(after, 1), this.itemCount) - 1;
  }

  isCollapsed(item: number): boolean {
    return isCollapsed(this.heightOf(item));
  }

  /** The next item, skipping any run of collapsed ones in a single step. */
  after(item: number): number {
    const next = item + 1;
    if (next >= this.itemCount || !this.isCollapsed(next)) return next;
    return Math.max(next, this.itemAt(this.topOf(next) + MIN_LENGTH / 2));
  }

  /** Gives a function that tells where an item is in `other`, or -1. */
  itemsIn(
    other: TableGeometry,
    pathFor: UpdateMap['newPath'],
    sectionFor: UpdateMap['newSection'],
  ): (item: number) => number {
    return (item) => {
      const path = this.pathOf(item);
      if (path) {
        const moved = pathFor(path);
        return moved && other.has(moved) ? other.itemOf(moved) : -1;
      }
      const section = sectionFor(this.sectionOf(item)) ?? Infinity;
      if (section >= other.counts.length) return -1;
      return this.kindOf(item) === 'header' ? other.headerOf(section) : other.footerOf(section);
    };
  }

  /** The rows that show between two heights. */
  pathsBetween(top: number, bottom: number): IndexPath[] {
    const paths: IndexPath[] = [];
    for (
      let item = Math.max(this.itemAt(top), 0);
      item < this.itemCount && this.topOf(item) < bottom;
      item = this.after(item)
    ) {
      const path = this.pathOf(item);
      if (path && !this.isCollapsed(item) && this.topOf(item + 1) > top) paths.push(path);
    }
    return paths;
  }
}
