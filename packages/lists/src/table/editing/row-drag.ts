import { clamp } from '@uikit-elements/geometry';
import { TIMING, canAnimate } from '../../shared/animation.js';
import { pathAt, type IndexPath } from '../../shared/index-path.js';
import type { TableTile } from '../tile.js';
import type { TableTiler, TileObserver } from '../tiler.js';
import type { UITableView } from '../ui-table-view.js';
import { commitMove, targetOf } from './moving.js';

/** Points from the table's edge within which a drag scrolls it; matched by eye. */
const AUTOSCROLL_ZONE = 60;
/** The speed of that scroll at the very edge, in points a millisecond; matched by eye. */
const MAX_SPEED = 0.9;
/** Milliseconds that count as one frame at most, so that a stall makes no leap. */
const MAX_FRAME = 50;

/** A row held by its reorder control. The data stays as it is until the row is dropped. */
export class RowDrag implements TileObserver {
  readonly #table: UITableView;
  readonly #tiler: TableTiler;
  readonly #tile: TableTile;
  readonly #listening = new AbortController();
  /** How far each tile stands from its place. */
  readonly #shifts = new Map<TableTile, number>();
  /** The pointer's distance below the row's top, and below the table's, in points. */
  readonly #grip: number;
  readonly #startY: number;
  #y: number;
  #proposed: IndexPath;
  #target: IndexPath;
  #frame = 0;

  constructor(table: UITableView, tiler: TableTiler, tile: TableTile, down: PointerEvent) {
    this.#table = table;
    this.#tiler = tiler;
    this.#tile = tile;
    this.#proposed = this.#target = tile.path!;
    this.#startY = this.#y = this.#locate(down);
    this.#grip = this.#y + table.contentOffset.y - tiler.geometry.topOf(tile.item);
    tile.view.toggleAttribute('ui-lifted', true);
    tiler.observers.push(this);
    const options = { capture: true, signal: this.#listening.signal };
    const follow = (event: PointerEvent): void => {
      if (event.pointerId !== down.pointerId) return;
      if (event.type !== 'pointermove') return this.end(event.type === 'pointerup');
      this.#y = this.#locate(event);
      this.#update();
      this.#scrollFrom(performance.now());
    };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
      table.ownerDocument.addEventListener(type, follow, options);
    }
    table.addEventListener('scroll', () => this.#update(), options);
    const didPressKey = (event: KeyboardEvent): void => {
      event.preventDefault();
      if (event.key === 'Escape') this.end(false);
    };
    table.addEventListener('keydown', didPressKey, options);
  }

  didTile(): void {
    this.#shiftTiles();
  }

  willHide(tile: TableTile): void {
    if (tile === this.#tile) this.end(false);
    tile.box.style.translate = '';
    this.#shifts.delete(tile);
  }

  didChangeData(): void {
    this.end(false);
  }

  /** Drops the row where it is, or puts it back. */
  end(drops: boolean): void {
    if (this.#listening.signal.aborted) return;
    this.#listening.abort();
    cancelAnimationFrame(this.#frame);
    const table = this.#table;
    const tiler = this.#tiler;
    const tile = this.#tile;
    const top = tiler.geometry.topOf(tile.item) + (this.#shifts.get(tile) ?? 0);
    // The tiler may be iterating over its observers, so this one is removed later.
    queueMicrotask(() => tiler.observers.splice(tiler.observers.indexOf(this), 1));
    for (const { box } of this.#shifts.keys()) box.style.translate = '';
    if (drops) {
      const { contentOffset } = table;
      commitMove(table, tiler, tile.path!, this.#target);
      // The other rows already stand where the move puts them.
      table.contentOffset = contentOffset;
      for (const { animations } of [...tiler.tiles, ...tiler.tiles.exiting]) {
        for (const animation of animations) animation.finish();
      }
    }
    tile.view.removeAttribute('ui-lifted');
    if (tile.item < 0 || !canAnimate()) return;
    const limit = tiler.viewportHeight;
    const distance = clamp(top - tiler.geometry.topOf(tile.item), -limit, limit);
    tile.box.animate({ translate: [`0 ${distance}px`, '0 0'], zIndex: [2, 2] }, TIMING);
  }

  #locate({ clientY }: PointerEvent): number {
    const { top, height } = this.#table.getBoundingClientRect();
    return ((clientY - top) * this.#table.offsetHeight) / (height || 1);
  }

  /** The top of the held row in the content. */
  get #top(): number {
    const { geometry, viewportHeight, insetTop, insetBottom } = this.#tiler;
    const top =
      clamp(this.#y, insetTop, viewportHeight - insetBottom) +
      this.#table.contentOffset.y -
      this.#grip;
    return clamp(top, 0, geometry.height - geometry.heightOf(this.#tile.item));
  }

  #update(): void {
    const { geometry } = this.#tiler;
    const { item, path } = this.#tile;
    const top = this.#top;
    const height = geometry.heightOf(item);
    // A row taller than the last or first could never bring its middle over them.
    const under = geometry.itemAt(
      top <= 0 ? 0 : top + (top + height >= geometry.height ? height : height / 2),
    );
    const section = geometry.sectionOf(under);
    const isOwn = section === path!.section;
    const row = under - geometry.headerOf(section) - (!isOwn && under > item ? 0 : 1);
    const proposed = pathAt(section, clamp(row, 0, geometry.counts[section]! - (isOwn ? 1 : 0)));
    if (!proposed.equalTo(this.#proposed)) {
      this.#target = targetOf(this.#table, this.#tiler, path!, (this.#proposed = proposed));
    }
    this.#shiftTiles();
  }

  #shiftTiles(): void {
    if (this.#listening.signal.aborted) return;
    const { geometry, tiles } = this.#tiler;
    const held = this.#tile;
    const height = geometry.heightOf(held.item);
    const target = this.#target;
    // The item before which the gap opens.
    const gap =
      geometry.itemOf(target) +
      (target.section === held.section && target.row > held.path!.row ? 1 : 0);
    for (const tile of tiles) {
      const { item } = tile;
      const aside = item > held.item ? (item < gap ? -height : 0) : item >= gap ? height : 0;
      const shift = tile === held ? this.#top - geometry.topOf(item) : aside;
      const old = this.#shifts.get(tile);
      if (shift === old) continue;
      this.#shifts.set(tile, shift);
      tile.box.style.translate = `0 ${shift}px`;
      if (tile === held || old === undefined || !canAnimate()) continue;
      tile.box.animate(
        { translate: [`0 ${old - shift}px`, '0 0'] },
        { ...TIMING, composite: 'add' },
      );
    }
  }

  /** Scrolls frame by frame while the pointer is near an edge that it has moved towards. */
  #scrollFrom(time: number): void {
    const { viewportHeight, insetTop, insetBottom } = this.#tiler;
    const y = this.#y;
    const depth =
      y < this.#startY
        ? Math.min(y - insetTop - AUTOSCROLL_ZONE, 0)
        : Math.max(y - viewportHeight + insetBottom + AUTOSCROLL_ZONE, 0);
    if (!depth || this.#frame || this.#listening.signal.aborted) return;
    this.#frame = requestAnimationFrame((now) => {
      const table = this.#table;
      const offset = table.contentOffset;
      const step =
        clamp(depth / AUTOSCROLL_ZONE, -1, 1) * MAX_SPEED * clamp(now - time, 1, MAX_FRAME);
      const next = this.#tiler.clampOffset(offset.y + step);
      this.#frame = 0;
      if (next === offset.y || !table.isConnected) return;
      table.contentOffset = offset.with({ y: next });
      this.#update();
      this.#scrollFrom(now);
    });
  }
}
