import {
  focusedElement,
  guarded,
  isRendered,
  setStyles,
  tell,
  type UIView,
} from '@uikit-elements/core';
import { scrollEngine, type ScrollEngine } from '@uikit-elements/scroll';
import { holdsFocus, orderChildren } from '../reuse-pool.js';
import type { VirtualSurface } from '../virtual-surface.js';
import { unframe } from './cell-content.js';
import { AUTOMATIC, gapAt, givenRowHeight } from './heights.js';
import { GAP, GIVEN, TableGeometry } from './table-geometry.js';
import { TileMeasurer } from './tile-measurer.js';
import { countRows, placeTiles } from './tile-placement.js';
import { TileSource, tileOf, wrap, type Tile } from './tiles.js';
import type { UITableViewCell } from './ui-table-view-cell.js';
import type { UITableView } from './ui-table-view.js';

/** Points beyond the bounds that always have cells, since the compositor scrolls ahead of script. */
const MARGIN = 100;
/** Points more that are filled in the direction of travel, so that most frames have no work. */
const LEAD = 250;
/** Rounds of measuring in one go. Each shows a row at least, and most fills take two. */
const MAX_ROUNDS = 200;

/** How the table's other parts follow its tiles. */
export interface TileObserver {
  /** A cell was given a row, and the delegate has yet to hear of it. */
  willShow?(tile: Tile): void;
  /** A cell is leaving its row. */
  willHide?(tile: Tile): void;
  /** Items `first` to `last` have views; the offset last moved in `direction`. */
  didTile?(first: number, last: number, direction: number): void;
  /** The data was reloaded or updated. `itemFor` tells where an item went, or -1. */
  didChangeData?(itemFor: (item: number) => number, isReload: boolean): void;
  didPause?(): void;
}

/** Keeps views on the items near the bounds, and holds the content still as heights change. */
export class Tiler {
  geometry = new TableGeometry();
  /** By item. */
  tiles = new Map<number, Tile>();
  /** Tiles that have left the table and are still being animated. */
  readonly ghosts = new Set<Tile>();
  readonly source: TileSource;
  readonly measurer: TileMeasurer;
  readonly observers: TileObserver[] = [];
  /** While set, it decides the offset in place of the user. */
  goal: (() => number) | null = null;
  /** May take a tile that is leaving, and then gives it to `source.takeBack` itself. */
  keepsLeaving: ((tile: Tile) => boolean) | null = null;
  /** The height of the bounds and the adjusted insets, as of the last layout. */
  length = 0;
  insetTop = 0;
  insetBottom = 0;
  isTiling = false;
  readonly #table: UITableView;
  readonly #engine: ScrollEngine;
  readonly #surface: VirtualSurface;
  readonly banners: [Tile | null, Tile | null] = [null, null];
  /** The offsets between which the tiles cover the bounds and their margins. */
  #from = Infinity;
  #to = -Infinity;
  /** The offset, as last seen. */
  y = 0;
  #direction = 0;
  #isDue = false;

  constructor(table: UITableView) {
    this.#table = table;
    this.#engine = table[scrollEngine];
    this.#surface = this.#engine.surface as VirtualSurface;
    this.source = new TileSource(table);
    this.measurer = new TileMeasurer(table, this, () => this.#didResizeTiles());
    this.#surface.didRebase = () => this.isTiling || this.place();
    this.#surface.didPause = () => this.#didPause();
  }

  /** The scroll path: in most frames, two comparisons. */
  didScroll(y: number): void {
    if (y !== this.y) this.#direction = y > this.y ? 1 : -1;
    this.y = y;
    if (this.goal || y < this.#from || y > this.#to) this.tile(y);
  }

  /** Takes in the table's size and insets. */
  measureBounds(): void {
    const table = this.#table;
    const { top, bottom } = table.adjustedContentInset;
    this.length = isRendered(table) ? table.clientHeight : 0;
    if (top === this.insetTop && bottom === this.insetBottom) return;
    this.insetTop = top;
    this.insetBottom = bottom;
    setStyles(table, { '--ui_inset-top': `${top}px`, '--ui_inset-bottom': `${bottom}px` });
  }

  /** The offset nearest to `y` that the table may rest at. */
  clamped(y: number): number {
    return Math.max(
      Math.min(y, this.geometry.height + this.insetBottom - this.length),
      -this.insetTop,
    );
  }

  /** Gives the items near the bounds their views. Without `fills` it only takes in new heights. */
  tile(start?: number, fills = true): void {
    if (this.isTiling) this.#isDue = true;
    if (this.isTiling || !this.length) return;
    this.isTiling = true;
    try {
      let rounds = 0;
      do {
        this.#isDue = false;
        this.#tile((rounds ? undefined : start) ?? this.#engine.offset[1], fills);
      } while (this.#isDue && ++rounds < MAX_ROUNDS);
    } finally {
      this.isTiling = false;
    }
  }

  /** Moves to new data, holding the first visible row that stays. `itemFor` gives -1 for one gone. */
  setGeometry(
    geometry: TableGeometry,
    itemFor: (item: number) => number,
    canHold: (tile: Tile) => boolean,
  ): void {
    const y = this.#engine.offset[1];
    const anchor = this.#isAtTop(y)
      ? undefined
      : this.#firstVisible(y, (tile) => itemFor(tile.item) >= 0 && canHold(tile));
    const shift = anchor
      ? geometry.topOf(itemFor(anchor.item)) - this.geometry.topOf(anchor.item)
      : 0;
    const kept = new Map<number, Tile>();
    for (const tile of [...this.tiles.values()]) {
      const item = itemFor(tile.item);
      if (item < 0) this.#release(tile);
      else kept.set(item, tile);
    }
    this.geometry = geometry;
    this.tiles = kept;
    this.#from = Infinity;
    for (const [item, tile] of kept) this.#assign(tile, item, geometry.sectionOf(item));
    const { isTiling } = this;
    this.isTiling = true;
    this.#surface.resize([0, geometry.height], [0, shift]);
    this.isTiling = isTiling;
    countRows(this.#table, this);
  }

  /** Asks again for the height of a row that is showing. */
  resize(tile: Tile): void {
    const { geometry } = this;
    const { item, section, path } = tile;
    const isGiven = !path && geometry.edgeKinds[geometry.edgesBefore(item, section)] === GIVEN;
    const height = path
      ? givenRowHeight(this.#table, path)
      : isGiven
        ? geometry.heightOf(item, section) - geometry.paddingOf(item, section)
        : AUTOMATIC;
    this.measurer.size(tile, height);
    this.measurer.due.add(tile);
  }

  /** Sets the table's own header (0) or footer (1). */
  setBanner(index: 0 | 1, view: UIView | null): void {
    const old = this.banners[index];
    if (view && view === old?.view) {
      // As in UIKit, assigning it again takes in a new frame.
      unframe(view);
      this.measurer.due.add(old);
      return this.#table.setNeedsLayout();
    }
    if (old) this.measurer.discard(old);
    old?.box.remove();
    const tile = (this.banners[index] = view && wrap('banner', view));
    if (tile) {
      this.#table[index ? 'append' : 'prepend'](tile.box);
      this.measurer.size(tile, AUTOMATIC);
      this.measurer.due.add(tile);
    } else {
      this.geometry[index ? 'bottom' : 'top'] = 0;
    }
    countRows(this.#table, this);
    this.#table.setNeedsLayout();
  }

  /** The tile that holds `node`, if that is in a row of this table. */
  rowAround(node: Node | null): Tile | undefined {
    for (; node && node !== this.#table; node = node.parentNode) {
      const tile = tileOf.get(node);
      if (tile?.path && this.tiles.get(tile.item) === tile) return tile;
    }
    return undefined;
  }

  /** Puts the DOM in the order of the rows, which reuse does not keep. */
  order(): void {
    if (this.source.isStatic) return;
    const [header, footer] = this.banners;
    const tiles = [header, ...[...this.tiles.values()].sort((a, b) => a.item - b.item), footer];
    orderChildren(
      this.#table,
      tiles.flatMap((tile) => tile?.box ?? []),
    );
  }

  #tile(start: number, fills: boolean): void {
    const { geometry } = this;
    const known = this.#firstVisible(start, () => true);
    const anchor = known?.item ?? geometry.itemAt(start + this.insetTop);
    const isHeld = anchor >= 0 && !this.#isAtTop(start);
    const distance = isHeld ? start - geometry.topOf(anchor) : 0;
    // A jump to the end means the end, wherever the new rows turn out to put it.
    const isAtEnd = isHeld && !known && Math.abs(start - this.clamped(Infinity)) < 1;
    const offset = (): number =>
      this.goal?.() ??
      (isAtEnd ? this.clamped(Infinity) : isHeld ? geometry.topOf(anchor) + distance : start);
    let y = offset();
    let first = 0;
    let last = -1;
    for (let rounds = 0, isSettled = false; !isSettled && rounds < MAX_ROUNDS; rounds++) {
      if (fills && this.source.isStatic) {
        last = geometry.itemCount - 1;
      } else if (fills && geometry.itemCount) {
        first = geometry.itemAt(y - MARGIN - (this.#direction < 0 ? LEAD : 0));
        last = geometry.itemAt(y + this.length + MARGIN + (this.#direction > 0 ? LEAD : 0));
      }
      const isChanged = fills && this.#fill(first, last);
      // Placed before they are measured, so that the frame can often use the same layout.
      if (this.measurer.due.size) this.place(y);
      isSettled = !this.measurer.measure() && !isChanged;
      y = offset();
    }
    this.source.flush();
    this.#from = !fills ? Infinity : first ? geometry.topOf(first) + MARGIN : -Infinity;
    this.#to =
      last < geometry.itemCount - 1 ? geometry.topOf(last + 1) - this.length - MARGIN : Infinity;
    this.y = y;
    this.#surface.resize([0, geometry.height], [0, this.goal ? 0 : y - start]);
    if (this.goal && y !== this.#engine.offset[1]) this.#engine.moveTo([this.#engine.offset[0], y]);
    this.place(y);
    if (fills)
      for (const observer of this.observers) observer.didTile?.(first, last, this.#direction);
  }

  #isAtTop(y: number): boolean {
    return y < 1 - this.insetTop;
  }

  #firstVisible(y: number, test: (tile: Tile) => boolean): Tile | undefined {
    const { geometry } = this;
    const first = geometry.itemAt(y + this.insetTop);
    const last = geometry.itemAt(y + this.length);
    let found: Tile | undefined;
    for (const tile of this.tiles.values()) {
      const { item } = tile;
      if (
        tile.path &&
        item >= first &&
        item <= last &&
        item < (found?.item ?? Infinity) &&
        test(tile)
      )
        found = tile;
    }
    return found;
  }

  /** Returns whether a height changed. */
  #fill(first: number, last: number): boolean {
    const { geometry, tiles } = this;
    const table = this.#table;
    const root = table.getRootNode() as Partial<DocumentOrShadowRoot>;
    const active = root.activeElement ?? null;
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
    for (let item = first; item <= last; item++) isChanged = this.#show(item) || isChanged;
    for (const item of extras) isChanged = this.#show(item) || isChanged;
    return isChanged;
  }

  /** Gives an item its view, unless it has a fresh one. Returns whether its height changed. */
  #show(item: number): boolean {
    const old = this.tiles.get(item);
    if (old && !old.staleness) return false;
    const { geometry } = this;
    const section = geometry.sectionOf(item);
    const before = geometry.heightOf(item, section);
    if (geometry.kindOf(item, section) === 'row') this.#showRow(item, section, old);
    else this.#showEdge(item, section, old);
    return geometry.heightOf(item, section) !== before;
  }

  #showRow(item: number, section: number, old: Tile | undefined): void {
    const { geometry, source } = this;
    const table = this.#table;
    const path = geometry.pathOf(item, section)!;
    const height = givenRowHeight(table, path);
    const hadFocus = old && holdsFocus(old.view) && focusedElement(table.ownerDocument);
    // Given back just before it is asked for, a reloaded row's cell is the one that is dequeued.
    const isKept =
      old &&
      height &&
      (old.staleness === 'reconfigure' || (old.view as UITableViewCell).reuseIdentifier === null);
    if (old && !isKept) this.#release(old);
    if (height >= 0) geometry.setHeight(item, height, section);
    if (!height) return;
    source.kept = isKept ? (old.view as UITableViewCell) : null;
    const tile = source.cell(path);
    source.kept = null;
    if (isKept && old !== tile) this.#release(old);
    if (tile !== old) this.tiles.delete(tile.item);
    const cell = tile.view as UITableViewCell;
    this.tiles.set(item, tile);
    tile.staleness = null;
    this.#assign(tile, item, section, path);
    this.measurer.size(tile, height);
    const level = tell(table.delegate, 'indentationLevelForRowAt', table, path);
    if (level !== undefined) guarded(() => (cell.indentationLevel = level));
    for (const observer of this.observers) observer.willShow?.(tile);
    tell(table.delegate, 'willDisplayCell', table, cell, path);
    if (hadFocus && !holdsFocus(cell)) tile.focus();
  }

  #showEdge(item: number, section: number, old: Tile | undefined): void {
    const { geometry } = this;
    const table = this.#table;
    const edge = geometry.edgesBefore(item, section);
    const kind = geometry.edgeKinds[edge];
    if (old) this.#release(old);
    if (kind === GAP) return;
    const tile = this.source.edge(edge % 2 ? 'footer' : 'header', section);
    if (!tile) {
      const given = geometry.heightOf(item, section) - geometry.paddingOf(item, section);
      geometry.edgeKinds[edge] = GAP;
      return geometry.edges.set(edge, kind === GIVEN ? given : gapAt(table, edge));
    }
    this.tiles.set(item, tile);
    this.#assign(tile, item, section);
    this.resize(tile);
    tell(
      table.delegate,
      edge % 2 ? 'willDisplayFooterView' : 'willDisplayHeaderView',
      table,
      tile.view,
      section,
    );
  }

  #assign(
    tile: Tile,
    item: number,
    section: number,
    path = this.geometry.pathOf(item, section),
  ): void {
    tile.item = item;
    tile.section = section;
    tile.path = path;
    if (!path) return;
    const isLast = path.row === this.geometry.counts[section]! - 1;
    tile.setPlace(path.row ? (isLast ? 'last' : 'row') : isLast ? 'first last' : 'first');
  }

  #release(tile: Tile): void {
    const table = this.#table;
    const { view, path, kind } = tile;
    this.tiles.delete(tile.item);
    this.measurer.discard(tile);
    for (const animation of tile.animations) animation.finish();
    if (path) for (const observer of this.observers) observer.willHide?.(tile);
    const isKept = this.keepsLeaving?.(tile);
    tile.item = -1;
    tile.staleness = null;
    if (path) tell(table.delegate, 'didEndDisplayingCell', table, view as UITableViewCell, path);
    else
      tell(
        table.delegate,
        kind === 'header' ? 'didEndDisplayingHeaderView' : 'didEndDisplayingFooterView',
        table,
        view,
        tile.section,
      );
    if (!isKept) this.source.takeBack(tile);
  }

  #didResizeTiles(): void {
    // The browser reports an error if an observer's callback adds or resizes more of its elements.
    this.tile(undefined, false);
    requestAnimationFrame(() => this.#table.setNeedsLayout());
  }

  /** Writes each tile's place, where it has changed. */
  place(y = this.y): void {
    placeTiles(this.#table, this, y, this.#surface.base[1]);
  }

  #didPause(): void {
    this.order();
    for (const observer of this.observers) observer.didPause?.();
  }
}
