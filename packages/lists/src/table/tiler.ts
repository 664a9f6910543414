import { isRendered, report, setStyles } from '@uikit-elements/element';
import { isOnPaper, scrollEngine, scrolledInsets, type ScrollEngine } from '@uikit-elements/scroll';
import { orderChildren } from '../shared/focus.js';
import { Tiler } from '../shared/tiler.js';
import type { VirtualSurface } from '../shared/virtual-surface.js';
import { Banners } from './banners.js';
import { RowKeeper } from './row-keeper.js';
import { TableGeometry } from './table-geometry.js';
import { TileMeasurer } from './tile-measurer.js';
import { placeTiles, updateAriaRowCount } from './tile-placement.js';
import { TileSet } from './tile-set.js';
import { TileSource } from './tile-source.js';
import type { TableTile } from './tile.js';
import type { UITableView } from './ui-table-view.js';

/** Points beyond the bounds that always have cells, since the compositor scrolls ahead of script. */
const OVERSCAN = 100;
/** Points more that are filled in the direction of travel, so that most frames have no work. */
const LOOKAHEAD = 250;
/** The most rounds of measuring in one fill. Each shows at least one row, and most fills take two. */
const MAX_ROUNDS = 200;
/** The most views of height 0 that are kept near the bounds; a design choice. */
const MAX_EMPTY_ITEMS = 2000;
/** Items beyond the bounds that are measured in one round, in search of one with a height; a design choice. */
const MAX_REACH = 250;

/** How the table's other parts follow its tiles. */
export interface TileObserver {
  /** A cell was given a row, and the delegate has yet to hear of it. */
  willShow?(tile: TableTile): void;
  /** A cell is leaving its row. */
  willHide?(tile: TableTile): void;
  /** Items `first` to `last` have views; the offset last moved in `direction`. */
  didTile?(first: number, last: number, direction: number): void;
  /** The data was reloaded or updated. `itemFor` tells where an item is in `next`, or gives -1. */
  didChangeData?(itemFor: (item: number) => number, isReload: boolean, next: TableGeometry): void;
  didPause?(): void;
}

/** Decides which items near the bounds have views, and holds the content still as heights change. */
export class TableTiler extends Tiler {
  geometry = new TableGeometry();
  readonly tiles: TileSet;
  readonly banners: Banners;
  readonly source: TileSource;
  readonly measurer: TileMeasurer;
  readonly keeper: RowKeeper;
  readonly observers: TileObserver[] = [];
  /** While set, this gives the offset in place of the user's scrolling. */
  targetOffset: (() => number) | null = null;
  /** The height of the bounds, and the adjusted insets, as of the last layout. */
  viewportHeight = 0;
  insetTop = 0;
  insetBottom = 0;
  /** The top inset once a large title has collapsed: where headers stick, and rows scroll to. */
  scrolledTop = 0;
  /** The offset, as last seen. */
  y = 0;
  readonly #table: UITableView;
  readonly #engine: ScrollEngine;
  readonly #surface: VirtualSurface;
  /** The offsets between which the tiles cover the bounds and their margins. */
  #minCoveredOffset = Infinity;
  #maxCoveredOffset = -Infinity;
  #direction = 0;
  #needsAnotherRound = false;
  /** The geometry whose empty views were reported as too many. */
  #reportedGeometry: TableGeometry | undefined;

  constructor(table: UITableView) {
    super('UITableView');
    this.#table = table;
    this.#engine = table[scrollEngine];
    this.#surface = this.#engine.surface as VirtualSurface;
    this.keeper = new RowKeeper(this.#engine, this);
    this.tiles = new TileSet(table, this);
    this.banners = new Banners(table, this);
    this.source = new TileSource(table, this);
    this.measurer = new TileMeasurer(table, this, () => this.#didResizeTiles());
    this.#surface.didRebase = () => this.isBusy || this.place();
    this.#surface.didPause = () => {
      this.order();
      for (const observer of this.observers) observer.didPause?.();
    };
  }

  /** Called for every scroll event. In most frames it ends after two comparisons. */
  didScroll(y: number): void {
    if (y !== this.y) this.#direction = y > this.y ? 1 : -1;
    this.y = y;
    if (this.targetOffset || y < this.#minCoveredOffset || y > this.#maxCoveredOffset) this.tile(y);
  }

  /** Reads the table's height and insets. */
  measureBounds(): void {
    const table = this.#table;
    const insets = table.adjustedContentInset;
    const { top, bottom } = scrolledInsets(table, insets);
    this.insetTop = insets.top;
    if (isRendered(table)) this.viewportHeight = table.clientHeight;
    else this.checkIsShown();
    if (top === this.scrolledTop && bottom === this.insetBottom) return;
    this.scrolledTop = top;
    this.insetBottom = bottom;
    setStyles(table, { '--ui_inset-top': `${top}px`, '--ui_inset-bottom': `${bottom}px` });
  }

  /** Whether the table is rendered. In a hidden table every cell would measure 0, and tiling never end. */
  checkIsShown(): boolean {
    if (this.viewportHeight && !isRendered(this.#table)) {
      this.viewportHeight = 0;
      // The table may be shown again before any observer has seen it hidden.
      this.#table.setNeedsLayout();
    }
    return !!this.viewportHeight;
  }

  /** The offset nearest to `y` that the table may rest at. */
  clampOffset(y: number): number {
    return Math.max(
      Math.min(y, this.geometry.height + this.insetBottom - this.viewportHeight),
      -this.insetTop,
    );
  }

  /** Gives the items near the bounds their views. Without `fills` it only applies new heights. */
  tile(start?: number, fills = true): void {
    if (this.isBusy) this.#needsAnotherRound = true;
    if (this.isBusy || this.isSuspended || isOnPaper(this.#engine) || !this.checkIsShown()) return;
    const work = (): void => {
      let rounds = 0;
      do {
        this.#needsAnotherRound = false;
        this.#tile((rounds ? undefined : start) ?? this.#engine.offset[1], fills);
      } while (this.#needsAnotherRound && ++rounds < MAX_ROUNDS);
    };
    // The keeper's check of the table's size forces a layout, so a plain scroll skips it.
    const isScroll = start !== undefined && this.keeper.isCurrent && !this.keeper.isHolding;
    this.exclusively(isScroll ? work : () => this.keeper.layOut(work));
  }

  /**
   * Moves to new data, holding the first visible row that stays. `itemFor` gives -1 for one gone.
   * Call it from `exclusively`.
   */
  setGeometry(
    geometry: TableGeometry,
    itemFor: (item: number) => number,
    canHold: (tile: TableTile) => boolean,
  ): void {
    const y = this.#engine.offset[1];
    const anchor = this.#isAtTop(y)
      ? undefined
      : this.#firstVisible(y, (tile) => itemFor(tile.item) >= 0 && canHold(tile));
    const shift = anchor
      ? geometry.topOf(itemFor(anchor.item)) - this.geometry.topOf(anchor.item)
      : 0;
    this.geometry = geometry;
    this.#minCoveredOffset = Infinity;
    this.tiles.renumber(itemFor);
    this.#surface.resize([0, geometry.height], [0, shift]);
    updateAriaRowCount(this.#table, this);
  }

  /** Writes each tile's place, where it has changed. */
  place(y = this.y): void {
    placeTiles(this.#table, this, y, this.#surface.base[1]);
  }

  order(): void {
    if (this.source.isStatic) return;
    const { top: header, bottom: footer } = this.banners;
    const tiles = [header, ...[...this.tiles].sort((a, b) => a.item - b.item), footer];
    const boxes = tiles.flatMap((tile) => tile?.box ?? []);
    orderChildren(this.#table, boxes);
  }

  #tile(start: number, fills: boolean): void {
    const { geometry } = this;
    const known = this.#firstVisible(start, () => true);
    const anchor = known?.item ?? geometry.itemAt(start + this.insetTop);
    const isHeld = anchor >= 0 && !this.#isAtTop(start);
    const distance = isHeld ? start - geometry.topOf(anchor) : 0;
    // After a jump to the end the table stays at the end, whatever heights the new rows have.
    const isAtEnd = isHeld && !known && Math.abs(start - this.clampOffset(Infinity)) < 1;
    const { keeper } = this;
    const targetOffset = (): number | undefined =>
      this.targetOffset?.() ?? (keeper.isHolding ? keeper.target[1] : undefined);
    // The cells have wrapped to the new width, but their observer has not reported it yet.
    if (keeper.isHolding) this.measurer.invalidateAll();
    const offset = (): number =>
      targetOffset() ??
      (isAtEnd ? this.clampOffset(Infinity) : isHeld ? geometry.topOf(anchor) + distance : start);
    let y = offset();
    let first = 0;
    let last = -1;
    /** How many more items are measured beyond each end. The numbers double while all measure 0. */
    let [behind, ahead] = [0, 0];
    for (let rounds = 0, isSettled = false; !isSettled && rounds < MAX_ROUNDS; rounds++) {
      if (fills && (this.source.isStatic || this.isPrinting)) {
        last = geometry.itemCount - 1;
      } else if (fills && geometry.itemCount) {
        first = geometry.itemAt(y - OVERSCAN - (this.#direction < 0 ? LOOKAHEAD : 0));
        last = geometry.itemAt(
          y + this.viewportHeight + OVERSCAN + (this.#direction > 0 ? LOOKAHEAD : 0),
        );
        first = Math.max(first - behind, 0);
        last = Math.min(last + ahead, geometry.itemCount - 1);
      }
      const isChanged = fills && this.tiles.fill(first, last);
      // Tiles are placed before they are measured, so that the frame can often reuse that layout.
      if (this.measurer.pending.size) this.place(y);
      isSettled = !this.measurer.measure() && !isChanged;
      y = offset();
      if (!geometry.emptyItems.size || this.source.isStatic || this.isPrinting) continue;
      const reach = (end: number, before: number): number =>
        end >= 0 && geometry.isCollapsed(end) ? Math.min(2 * before + 1, MAX_REACH) : 0;
      [behind, ahead] = [reach(first, behind), reach(last, ahead)];
      if (this.#hasTooManyEmptyItems()) break;
    }
    this.source.flush();
    if (!fills) this.#minCoveredOffset = Infinity;
    else this.#minCoveredOffset = first ? geometry.topOf(first) + OVERSCAN : -Infinity;
    this.#maxCoveredOffset =
      last < geometry.itemCount - 1
        ? geometry.topOf(last + 1) - this.viewportHeight - OVERSCAN
        : Infinity;
    this.y = y;
    const isSteered = !!this.targetOffset || keeper.isHolding;
    this.#surface.resize([0, geometry.height], [0, isSteered ? 0 : y - start], isSteered);
    if (!isSteered && y !== start) keeper.didScroll(this.#engine.offset);
    if (isSteered && y !== this.#engine.offset[1]) this.#engine.moveTo([this.#engine.offset[0], y]);
    this.place(y);
    if (fills && !this.isSuspended)
      for (const observer of this.observers) observer.didTile?.(first, last, this.#direction);
  }

  #hasTooManyEmptyItems(): boolean {
    const { geometry, tiles } = this;
    if (geometry.emptyItems.size <= MAX_EMPTY_ITEMS) return false;
    if ([...tiles].filter(({ item }) => geometry.emptyItems.has(item)).length <= MAX_EMPTY_ITEMS)
      return false;
    if (this.#reportedGeometry !== geometry) {
      report(
        new RangeError(
          `UITableView: the rows, headers and footers that size themselves to 0 are over the limit of ${MAX_EMPTY_ITEMS} at once. Give them a height of 0 from the delegate, or leave them out of the data.`,
        ),
      );
    }
    this.#reportedGeometry = geometry;
    return true;
  }

  #isAtTop(y: number): boolean {
    return y < 1 - this.insetTop;
  }

  #firstVisible(y: number, test: (tile: TableTile) => boolean): TableTile | undefined {
    const { geometry } = this;
    const first = geometry.itemAt(y + this.insetTop);
    const last = geometry.itemAt(y + this.viewportHeight);
    let found: TableTile | undefined;
    for (const tile of this.tiles) {
      const { item } = tile;
      if (!tile.path || item < first || item > last) continue;
      if (item < (found?.item ?? Infinity) && test(tile)) found = tile;
    }
    return found;
  }

  #didResizeTiles(): void {
    // The browser reports an error if an observer's callback adds or resizes more of its elements.
    this.tile(undefined, false);
    requestAnimationFrame(() => this.#table.setNeedsLayout());
  }
}
