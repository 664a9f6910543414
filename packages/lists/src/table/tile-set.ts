import { callSafely, focusedElement, guarded } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';
import { activeElementNear, holdsFocus } from '../shared/focus.js';
import type { IndexPath } from '../shared/index-path.js';
import { isCollapsed } from '../shared/lengths.js';
import { AUTOMATIC, gapAt, givenRowHeight } from './heights.js';
import { GAP, GIVEN } from './table-geometry.js';
import { tileOf, type TableTile } from './tile.js';
import type { TableTiler } from './tiler.js';
import type { UITableViewCell } from './ui-table-view-cell.js';
import { UITableViewHeaderFooterView } from './ui-table-view-header-footer-view.js';
import type { UITableView } from './ui-table-view.js';

/** The tiles that show a table's items. It tells the delegate as each comes and goes. */
export class TileSet {
  /** Tiles that have left the table and are still being animated. */
  readonly exiting = new Set<TableTile>();
  /** Returns true to keep a removed tile for its exit animation, after which the caller recycles it. */
  defersRecycling: ((tile: TableTile) => boolean) | null = null;
  readonly #table: UITableView;
  readonly #tiler: TableTiler;
  /** The tiles, keyed by item. */
  #tiles = new Map<number, TableTile>();

  constructor(table: UITableView, tiler: TableTiler) {
    this.#table = table;
    this.#tiler = tiler;
  }

  [Symbol.iterator](): Iterator<TableTile> {
    return this.#tiles.values();
  }

  get(item: number): TableTile | undefined {
    return this.#tiles.get(item);
  }

  has(tile: TableTile): boolean {
    return this.#tiles.get(tile.item) === tile;
  }

  /** The tile of a row, if the table has that row and is showing it. */
  rowAt(path: IndexPath): TableTile | undefined {
    const { geometry } = this.#tiler;
    return geometry.has(path) ? this.#tiles.get(geometry.itemOf(path)) : undefined;
  }

  cellAt(path: IndexPath): UITableViewCell | null {
    return (this.rowAt(path)?.view as UITableViewCell | undefined) ?? null;
  }

  /** A header or footer, if it is of the class that tables reuse. */
  edgeAt(item: number): UITableViewHeaderFooterView | null {
    const view = this.#tiles.get(item)?.view;
    return view instanceof UITableViewHeaderFooterView ? view : null;
  }

  /** The row that a view is showing, if it is a cell of this table. */
  pathOf(view: UIView): IndexPath | null {
    const tile = tileOf.get(view);
    return tile && this.has(tile) ? tile.path : null;
  }

  /** Follows the tiler to a new geometry. `itemFor` gives -1 for an item that has gone. */
  renumber(itemFor: (item: number) => number): void {
    const gone: TableTile[] = [];
    const old = this.#tiles;
    this.#tiles = new Map();
    for (const tile of old.values()) {
      const item = itemFor(tile.item);
      if (item < 0) gone.push(tile);
      else this.#assign(tile, item, this.#tiler.geometry.sectionOf(item));
    }
    // Tiles are released last, so that a delegate that queries the table finds it consistent.
    for (const tile of gone) this.#release(tile);
  }

  /** Asks again for the height of a row that is showing. */
  resize(tile: TableTile): void {
    const { geometry } = this.#tiler;
    const { item, section, path } = tile;
    const isGiven = !path && geometry.edgeKinds[geometry.edgesBefore(item, section)] === GIVEN;
    const height = path
      ? givenRowHeight(this.#table, path)
      : isGiven
        ? geometry.heightOf(item, section) - geometry.paddingOf(item, section)
        : AUTOMATIC;
    // A row of no height has no cell, as it will find when it is shown again.
    if (path && isCollapsed(height)) tile.staleness = 'reload';
    this.#tiler.measurer.size(tile, height);
    this.#tiler.measurer.pending.add(tile);
  }

  /** The tile that holds `node`, if that is in a row of this table. */
  rowAround(node: Node | null): TableTile | undefined {
    for (; node && node !== this.#table; node = node.parentNode) {
      const tile = tileOf.get(node);
      if (tile?.path && this.has(tile)) return tile;
    }
    return undefined;
  }

  /** Gives views to items `first` to `last`, and takes the rest back. Returns whether a height changed. */
  fill(first: number, last: number): boolean {
    const { geometry } = this.#tiler;
    const tiles = this.#tiles;
    const table = this.#table;
    const active = activeElementNear(table);
    const extras: number[] = [];
    if (active !== table && table.contains(active)) {
      const item = [...tiles.values()].find((tile) => tile.box.contains(active))?.item ?? -1;
      if (item >= 0) extras.push(item);
      // Tab from a control has to find the next row, wherever the table has scrolled to.
      if (item >= 0 && !tileOf.has(active!))
        extras.push(Math.max(item - 1, 0), Math.min(item + 1, geometry.itemCount - 1));
    }
    if (table.tableStyle === 'plain' && last >= 0) {
      extras.push(
        geometry.headerOf(geometry.sectionOf(first)),
        geometry.footerOf(geometry.sectionOf(last)),
      );
    }
    for (const tile of tiles.values()) {
      if ((tile.item < first || tile.item > last) && !extras.includes(tile.item))
        this.#release(tile);
    }
    let isChanged = false;
    const ends = last < first ? [] : [first, last].map((item) => geometry.isCollapsed(item));
    for (let item = first; item <= last; item = geometry.after(item))
      isChanged = this.#show(item) || isChanged;
    // The loop above skips collapsed items. Empty ones still need a view, and stale ones a new one.
    for (const item of geometry.emptyItems) if (item >= first && item <= last) extras.push(item);
    for (const tile of tiles.values()) if (tile.staleness) extras.push(tile.item);
    for (const item of extras) isChanged = this.#show(item) || isChanged;
    if (ends[0] === false) this.#skipCollapsedItems(first, -1);
    if (ends[1] === false) this.#skipCollapsedItems(last, 1);
    return isChanged;
  }

  /** If an item has just turned out to be collapsed, shows those beyond it until one is not. */
  #skipCollapsedItems(from: number, step: number): void {
    const { geometry } = this.#tiler;
    for (let item = from; item >= 0 && item < geometry.itemCount; item += step) {
      if (geometry.isCollapsed(item)) continue;
      if (item === from || !this.#show(item) || !geometry.isCollapsed(item)) return;
    }
  }

  /** Gives an item its view, unless it has a fresh one. Returns whether its height changed. */
  #show(item: number): boolean {
    const old = this.#tiles.get(item);
    if ((old && !old.staleness) || this.#tiler.isSuspended) return false;
    const { geometry } = this.#tiler;
    const section = geometry.sectionOf(item);
    const before = geometry.heightOf(item, section);
    if (geometry.kindOf(item, section) === 'row') this.#showRow(item, section, old);
    else this.#showEdge(item, section, old);
    return geometry.heightOf(item, section) !== before;
  }

  #showRow(item: number, section: number, old: TableTile | undefined): void {
    const { geometry, source } = this.#tiler;
    const table = this.#table;
    const path = geometry.pathOf(item, section)!;
    const height = givenRowHeight(table, path);
    const hadFocus = old && holdsFocus(old.view) && focusedElement(table.ownerDocument);
    // A reloaded row's cell is recycled just before the data source is asked, so it is the one dequeued.
    const isKept =
      old &&
      !isCollapsed(height) &&
      (old.staleness === 'reconfigure' || (old.view as UITableViewCell).reuseIdentifier === null);
    if (old && !isKept) this.#release(old);
    if (height >= 0) geometry.setHeight(item, height, section);
    if (isCollapsed(height)) return;
    source.reconfiguredCell = isKept ? (old.view as UITableViewCell) : null;
    const tile = source.cell(path);
    source.reconfiguredCell = null;
    if (isKept && old !== tile) this.#release(old);
    if (tile !== old && this.has(tile)) this.#tiles.delete(tile.item);
    const cell = tile.view as UITableViewCell;
    tile.staleness = null;
    this.#assign(tile, item, section, path);
    this.#tiler.measurer.size(tile, height);
    const level = callSafely(table.delegate, 'indentationLevelForRowAt', table, path);
    if (level !== undefined) guarded(() => (cell.indentationLevel = level));
    for (const observer of this.#tiler.observers) observer.willShow?.(tile);
    callSafely(table.delegate, 'willDisplayCell', table, cell, path);
    if (hadFocus && !holdsFocus(cell)) tile.focus();
  }

  #showEdge(item: number, section: number, old: TableTile | undefined): void {
    const { geometry } = this.#tiler;
    const table = this.#table;
    const edge = geometry.edgesBefore(item, section);
    const kind = geometry.edgeKinds[edge];
    if (old) this.#release(old);
    if (kind === GAP) return;
    const tile = this.#tiler.source.edge(edge % 2 ? 'footer' : 'header', section);
    if (!tile) {
      const given = geometry.heightOf(item, section) - geometry.paddingOf(item, section);
      geometry.edgeKinds[edge] = GAP;
      return geometry.edges.set(edge, kind === GIVEN ? given : gapAt(table, edge));
    }
    this.#assign(tile, item, section);
    this.resize(tile);
    const method = edge % 2 ? 'willDisplayFooterView' : 'willDisplayHeaderView';
    callSafely(table.delegate, method, table, tile.view, section);
  }

  #assign(
    tile: TableTile,
    item: number,
    section: number,
    path = this.#tiler.geometry.pathOf(item, section),
  ): void {
    this.#tiles.set(item, tile);
    tile.item = item;
    tile.section = section;
    tile.path = path;
    if (!path) return;
    const isLast = path.row === this.#tiler.geometry.counts[section]! - 1;
    tile.setPlace(path.row ? (isLast ? 'last' : 'row') : isLast ? 'first last' : 'first');
  }

  #release(tile: TableTile): void {
    const table = this.#table;
    const { view, path, kind } = tile;
    if (this.has(tile)) this.#tiles.delete(tile.item);
    this.#tiler.measurer.discard(tile);
    for (const animation of tile.animations) animation.finish();
    if (path) for (const observer of this.#tiler.observers) observer.willHide?.(tile);
    const isKept = this.defersRecycling?.(tile);
    tile.item = -1;
    tile.staleness = null;
    const edge = kind === 'header' ? 'Header' : 'Footer';
    if (path)
      callSafely(table.delegate, 'didEndDisplayingCell', table, view as UITableViewCell, path);
    else callSafely(table.delegate, `didEndDisplaying${edge}View`, table, view, tile.section);
    if (!isKept) this.#tiler.source.recycle(tile);
  }
}
