import { callSafely, guarded } from '@uikit-elements/element';
import { checkPath } from '../../shared/counts.js';
import { pathAt, type IndexPath } from '../../shared/index-path.js';
import type { TableTile } from '../tile.js';
import type { TableTiler } from '../tiler.js';
import type { UITableView } from '../ui-table-view.js';

/** The place to which the delegate lets a row move. An answer out of range leaves the row where it is. */
export function targetOf(
  table: UITableView,
  tiler: TableTiler,
  from: IndexPath,
  proposed: IndexPath,
): IndexPath {
  const method = 'targetIndexPathForMoveFromRowAt';
  const answer = callSafely(table.delegate, method, table, from, proposed);
  if (!answer) return proposed;
  const counts = tiler.geometry.counts.map(
    (count, section) => count + (section === from.section ? 0 : 1),
  );
  return guarded(() => checkPath(`UITableView: the result of ${method}`, counts, answer)) ?? from;
}

/** Tells the data source of a move, and shows it unless the data source has. */
export function commitMove(
  table: UITableView,
  tiler: TableTiler,
  at: IndexPath,
  to: IndexPath,
): void {
  const { geometry } = tiler;
  if (at.equalTo(to)) return;
  guarded(() => {
    table.dataSource!.moveRowAt!(table, at, to);
    if (tiler.geometry === geometry) table.moveRow({ at, to });
  });
}

/** Moves a row one place down (1) or up (-1), into the next section at the end of its own. */
export function stepRow(
  table: UITableView,
  tiler: TableTiler,
  tile: TableTile,
  step: number,
): void {
  const { counts } = tiler.geometry;
  const from = tile.path!;
  const row = from.row + step;
  const staysIn = row >= 0 && row < counts[from.section]!;
  const section = from.section + (staysIn ? 0 : step);
  if (section < 0 || section >= counts.length) return;
  const proposed = pathAt(section, staysIn ? row : step > 0 ? 0 : counts[section]!);
  commitMove(table, tiler, from, targetOf(table, tiler, from, proposed));
  if (tile.item >= 0) void table.scrollToRow({ at: tile.path! });
}
