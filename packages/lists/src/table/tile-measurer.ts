import { isRendered, pixels } from '@uikit-elements/element';
import type { TableTiler } from './tiler.js';
import { tileOf, type TableTile } from './tile.js';
import type { UITableViewCell } from './ui-table-view-cell.js';

/** Points by which two ways of measuring one box may differ. */
const TOLERANCE = 0.05;

/** Learns the heights of a table's tiles, and hears when those that size themselves change. */
export class TileMeasurer {
  /** The tiles for the next `measure`. */
  readonly pending = new Set<TableTile>();
  readonly #table: HTMLElement;
  readonly #tiler: TableTiler;
  readonly #didInvalidate: () => void;
  #observer: ResizeObserver | undefined;

  constructor(table: HTMLElement, tiler: TableTiler, didInvalidate: () => void) {
    this.#table = table;
    this.#tiler = tiler;
    this.#didInvalidate = didInvalidate;
  }

  /** Gives a tile a height, or with a negative one has its content decide. */
  size(tile: TableTile, height: number): void {
    tile.setGivenHeight(height);
    const isMeasured = height < 0;
    if (isMeasured) this.pending.add(tile);
    const observer = isMeasured ? (this.#observer ??= this.#makeObserver()) : undefined;
    if (observer === tile.observer) return;
    tile.observer?.unobserve(tile.body);
    tile.observer = observer;
    observer?.observe(tile.body, { box: 'border-box' });
  }

  /** Has every tile that sizes itself measured again. */
  invalidateAll(): void {
    const { tiles, banners } = this.#tiler;
    for (const tile of [...tiles, banners.top, banners.bottom])
      if (tile?.observer) this.pending.add(tile);
  }

  discard(tile: TableTile): void {
    this.pending.delete(tile);
    // A cell that will be reused stays observed, which costs less than starting again.
    if (tile.path && (tile.view as UITableViewCell).reuseIdentifier !== null) return;
    this.#observer?.unobserve(tile.body);
    tile.observer = undefined;
  }

  /** Reads all the pending heights in one layout. Returns whether any changed the geometry. */
  measure(): boolean {
    const { geometry, banners } = this.#tiler;
    let isChanged = false;
    for (const tile of this.pending) {
      const { givenHeight, item, section } = tile;
      // Unlike a client rect, the computed height is untouched by transforms, and has its fraction.
      const height = givenHeight < 0 ? pixels(getComputedStyle(tile.body).height) : givenHeight;
      if (!this.#differsFromGeometry(tile, height)) continue;
      isChanged = true;
      const end = banners.endOf(tile);
      if (end) {
        geometry[end] = height;
        continue;
      }
      geometry.setHeight(item, height + geometry.paddingOf(item, section), section);
      if (givenHeight < 0 && geometry.isCollapsed(item)) geometry.emptyItems.add(item);
      else geometry.emptyItems.delete(item);
    }
    this.pending.clear();
    return isChanged;
  }

  didChangeDocument(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    for (const tile of this.#tiler.tiles) this.size(tile, tile.givenHeight);
  }

  /** Chromium reports a loop for ever if an observer outlives the frame that its targets are in. */
  #makeObserver(): ResizeObserver {
    const { ResizeObserver } = this.#table.ownerDocument.defaultView ?? globalThis;
    return new ResizeObserver((entries) => this.#didResize(entries));
  }

  /** Whether the geometry has another height for a tile's body. */
  #differsFromGeometry(tile: TableTile, height: number): boolean {
    const { geometry, banners } = this.#tiler;
    const { item, section } = tile;
    const end = banners.endOf(tile);
    const known = end
      ? geometry[end]
      : geometry.heightOf(item, section) - geometry.paddingOf(item, section);
    return Math.abs(height - known) >= TOLERANCE;
  }

  #didResize(entries: ResizeObserverEntry[]): void {
    for (const { target, borderBoxSize } of entries) {
      const tile = tileOf.get(target)!;
      const isShown = tile.item >= 0 || this.#tiler.banners.endOf(tile);
      if (isShown && this.#differsFromGeometry(tile, borderBoxSize[0]!.blockSize))
        this.pending.add(tile);
    }
    if (this.pending.size && isRendered(this.#table)) this.#didInvalidate();
  }
}
