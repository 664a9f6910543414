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

/**
 * Carries a table's tiles and its focus over one update. Resolves when the tiles are still: false if
 * an animation was cut short.
 */
export function transition(
  table: UITableView,
  tiler: TableTiler,
  batch: Batch,
  map: UpdateMap,
  next: TableGeometry,
): Promise<boolean> {
  const { tiles, geometry: old } = tiler;
  const itemFor = old.itemsIn(next, map.newPath, map.newSection);
  const oldItemFor = next.itemsIn(old, map.oldPath, map.oldSection);
  /** What each tile showed before the update. */
  const oldItems = new Map([...tiles].map((tile) => [tile, tile.item]));
  /** The old items whose reloaded cells give way to others. */
  const replaced = new Set<number>();
  /** The removed tiles that get an exit animation. */
  const exiting: TableTile[] = [];
  const isAnimated = batch.isAnimated && tiler.checkIsShown() && canAnimate();
  const oldY = table[scrollEngine].offset[1];
  const focused = [...tiles].find((tile) => tile.path && holdsFocus(tile.view));
  const lostRow = focused && itemFor(focused.item) < 0 ? old.rowsBefore(focused.item) : -1;
  /** The style in which an old item is reloaded, if it is. */
  const reloadOf = (item: number): UITableViewRowAnimation | undefined =>
    batch.styleOf('reloaded', old.sectionOf(item), old.pathOf(item));

  tiler.exclusively(() => {
    if (lostRow >= 0) focusedElement(table.ownerDocument)?.blur();
    markStale();
    if (isAnimated) tiles.defersRecycling = keepForExit;
    commit();
  });
  tiler.tile();
  tiles.defersRecycling = null;
  tiler.order();
  const finished = isAnimated ? animate() : Promise.resolve(true);
  // The focus is moved last, since a focus listener may start another update.
  if (lostRow >= 0 && next.rows.count)
    tiles.get(next.itemOf(next.pathOfRow(Math.min(lostRow, next.rows.count - 1))))?.focus();
  return finished;

  /** A reloaded row that is animated gives way to another cell; otherwise its own is filled again. */
  function markStale(): void {
    for (const path of batch.reconfigured) {
      const tile = tiles.get(old.itemOf(path));
      if (tile) tile.staleness ??= 'reconfigure';
    }
    for (const [tile, item] of oldItems) {
      const style = reloadOf(item);
      if (!style) continue;
      if (isAnimated && style !== 'none' && tile !== focused && isReusable(tile))
        replaced.add(item);
      else tile.staleness = 'reload';
    }
  }

  function keepForExit(tile: TableTile): boolean {
    const item = oldItems.get(tile);
    if (item === undefined || !isReusable(tile)) return false;
    const isKept = !tile.staleness || (tile.kind === 'row' && itemFor(item) < 0);
    if (isKept) exiting.push(tile);
    return isKept;
  }

  function commit(): void {
    const { rows, sections } = batch.updates;
    tiler.targetOffset = null;
    const keptItemFor = (item: number): number => (reloadOf(item) ? -1 : itemFor(item));
    for (const observer of tiler.observers) observer.didChangeData?.(keptItemFor, false, next);
    const movedRows = new Set(rows.moved.map(([from]) => old.itemOf(from)));
    const movedSections = new Set(sections.moved.map(([from]) => from));
    tiler.setGeometry(
      next,
      (item) => (replaced.has(item) ? -1 : itemFor(item)),
      ({ item, section }) => !movedRows.has(item) && !movedSections.has(section),
    );
    for (const tile of tiles) if (!tile.staleness) tiles.resize(tile);
  }

  function animate(): Promise<boolean> {
    const animator = new RowAnimator(tiler);
    const y = table[scrollEngine].offset[1];
    const topOf = (item: number): number => shownTop(table, tiler, item, y);
    /** Where an item was shown before the update, in the coordinates of the present content. */
    const cameFrom = (item: number): number => shownTop(table, tiler, item, oldY, old) - oldY + y;
    const swapOf = (item: number): UITableViewRowAnimation => {
      const style = reloadOf(item) ?? 'none';
      return style === 'automatic' ? 'fade' : style;
    };
    for (const tile of tiles) {
      const from = oldItemFor(tile.item);
      if (from < 0) {
        animator.fade(tile, batch.styleOf('inserted', tile.section, tile.path) ?? 'fade', true);
      } else {
        animator.slide(tile, cameFrom(from) - topOf(tile.item));
        if (replaced.has(from)) animator.fade(tile, swapOf(from), true);
      }
    }
    for (const tile of exiting) {
      const from = oldItems.get(tile)!;
      const to = itemFor(from);
      const start = cameFrom(from);
      const end =
        to < 0 ? start : clamp(topOf(to), y - tiler.viewportHeight, y + 2 * tiler.viewportHeight);
      const deletion = batch.styleOf('deleted', old.sectionOf(from), old.pathOf(from)) ?? 'fade';
      animator.slide(tile, start - end);
      animator.fade(tile, to < 0 ? deletion : swapOf(from), false);
      animator.keepWhileExiting(tile, end);
    }
    tiler.place();
    return animator.finished();
  }
}
