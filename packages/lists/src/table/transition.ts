import { focusedElement } from '@uikit-elements/element';
import { clamp } from '@uikit-elements/geometry';
import { scrollEngine } from '@uikit-elements/scroll';
import { canAnimate } from '../shared/animation.js';
import type { Batch } from '../shared/batch.js';
import { holdsFocus } from '../shared/focus.js';
import { reuseKey, type Reusable } from '../shared/reuse-pool.js';
import type { UpdateMap } from '../shared/update-map.js';
import type { UITableViewRowAnimation } from './protocols.js';
import { RowAnimator } from './row-animation.js';
import type { TableGeometry } from './table-geometry.js';
import { shownTop } from './tile-placement.js';
import type { TableTile } from './tile.js';
import type { TableTiler } from './tiler.js';
import type { UITableView } from './ui-table-view.js';

/** Only a reusable view can stay for an exit animation: the data source may return any other again. */
const isReusable = (tile: TableTile): boolean => !!(tile.view as Partial<Reusable>)[reuseKey];

/** Carries a table's tiles and its focus over one update. */
export class RowTransition {
  readonly #table: UITableView;
  readonly #tiler: TableTiler;
  readonly #batch: Batch;
  readonly #old: TableGeometry;
  readonly #new: TableGeometry;
  readonly #itemFor: (oldItem: number) => number;
  readonly #oldItemFor: (item: number) => number;
  /** What each tile showed before the update. */
  readonly #oldItems: Map<TableTile, number>;
  /** The old items whose reloaded cells give way to others. */
  readonly #replaced = new Set<number>();
  /** The removed tiles that get an exit animation. */
  readonly #exiting: TableTile[] = [];

  constructor(
    table: UITableView,
    tiler: TableTiler,
    batch: Batch,
    map: UpdateMap,
    geometry: TableGeometry,
  ) {
    this.#table = table;
    this.#tiler = tiler;
    this.#batch = batch;
    this.#old = tiler.geometry;
    this.#new = geometry;
    this.#itemFor = this.#old.itemsIn(geometry, map.newPath, map.newSection);
    this.#oldItemFor = geometry.itemsIn(this.#old, map.oldPath, map.oldSection);
    this.#oldItems = new Map([...tiler.tiles].map((tile) => [tile, tile.item]));
  }

  /** Resolves when the tiles are still: false if an animation was cut short. */
  run(): Promise<boolean> {
    const tiler = this.#tiler;
    const { tiles } = tiler;
    const isAnimated = this.#batch.isAnimated && tiler.checkIsShown() && canAnimate();
    const oldY = this.#table[scrollEngine].offset[1];
    const focused = [...tiles].find((tile) => tile.path && holdsFocus(tile.view));
    const lostRow =
      focused && this.#itemFor(focused.item) < 0 ? this.#old.rowsBefore(focused.item) : -1;
    tiler.exclusively(() => {
      if (lostRow >= 0) focusedElement(this.#table.ownerDocument)?.blur();
      this.#markStale(isAnimated, focused);
      if (isAnimated) tiles.defersRecycling = (tile) => this.#keepForExit(tile);
      this.#commit();
    });
    tiler.tile();
    tiles.defersRecycling = null;
    tiler.order();
    const finished = isAnimated ? this.#animate(oldY) : Promise.resolve(true);
    // The focus is moved last, since a focus listener may start another update.
    const { count } = this.#new.rows;
    if (lostRow >= 0 && count)
      tiles.get(this.#new.itemOf(this.#new.pathOfRow(Math.min(lostRow, count - 1))))?.focus();
    return finished;
  }

  /** The style in which an old item is reloaded, if it is. */
  #reloadOf(item: number): UITableViewRowAnimation | undefined {
    return this.#batch.styleOf('reloaded', this.#old.sectionOf(item), this.#old.pathOf(item));
  }

  /** A reloaded row that is animated gives way to another cell; otherwise its own is filled again. */
  #markStale(isAnimated: boolean, focused: TableTile | undefined): void {
    for (const path of this.#batch.reconfigured) {
      const tile = this.#tiler.tiles.get(this.#old.itemOf(path));
      if (tile) tile.staleness ??= 'reconfigure';
    }
    for (const [tile, item] of this.#oldItems) {
      const style = this.#reloadOf(item);
      if (!style) continue;
      if (isAnimated && style !== 'none' && tile !== focused && isReusable(tile))
        this.#replaced.add(item);
      else tile.staleness = 'reload';
    }
  }

  #keepForExit(tile: TableTile): boolean {
    const item = this.#oldItems.get(tile);
    const isKept =
      item !== undefined &&
      (!tile.staleness || (tile.kind === 'row' && this.#itemFor(item) < 0)) &&
      isReusable(tile);
    if (isKept) this.#exiting.push(tile);
    return isKept;
  }

  #commit(): void {
    const tiler = this.#tiler;
    const { rows, sections } = this.#batch.updates;
    tiler.targetOffset = null;
    const keptItemFor = (item: number): number => (this.#reloadOf(item) ? -1 : this.#itemFor(item));
    for (const observer of tiler.observers) observer.didChangeData?.(keptItemFor, false, this.#new);
    const movedRows = new Set(rows.moved.map(([from]) => this.#old.itemOf(from)));
    const movedSections = new Set(sections.moved.map(([from]) => from));
    tiler.setGeometry(
      this.#new,
      (item) => (this.#replaced.has(item) ? -1 : this.#itemFor(item)),
      ({ item, section }) => !movedRows.has(item) && !movedSections.has(section),
    );
    for (const tile of tiler.tiles) if (!tile.staleness) tiler.tiles.resize(tile);
  }

  #animate(oldY: number): Promise<boolean> {
    const [table, tiler, batch, old] = [this.#table, this.#tiler, this.#batch, this.#old];
    const animator = new RowAnimator(tiler);
    const y = table[scrollEngine].offset[1];
    const topOf = (item: number): number => shownTop(table, tiler, item, y);
    /** Where an item was shown before the update, in the coordinates of the present content. */
    const cameFrom = (item: number): number => shownTop(table, tiler, item, oldY, old) - oldY + y;
    const swapOf = (item: number): UITableViewRowAnimation => {
      const style = this.#reloadOf(item) ?? 'none';
      return style === 'automatic' ? 'fade' : style;
    };
    for (const tile of tiler.tiles) {
      const from = this.#oldItemFor(tile.item);
      if (from < 0) {
        animator.fade(tile, batch.styleOf('inserted', tile.section, tile.path) ?? 'fade', true);
      } else {
        animator.slide(tile, cameFrom(from) - topOf(tile.item));
        if (this.#replaced.has(from)) animator.fade(tile, swapOf(from), true);
      }
    }
    for (const tile of this.#exiting) {
      const from = this.#oldItems.get(tile)!;
      const to = this.#itemFor(from);
      const start = cameFrom(from);
      const end =
        to < 0 ? start : clamp(topOf(to), y - tiler.viewportHeight, y + 2 * tiler.viewportHeight);
      const style =
        to < 0
          ? (batch.styleOf('deleted', old.sectionOf(from), old.pathOf(from)) ?? 'fade')
          : swapOf(from);
      animator.slide(tile, start - end);
      animator.fade(tile, style, false);
      animator.keepWhileExiting(tile, end);
    }
    tiler.place();
    return animator.finished();
  }
}
