import { callSafely } from '@uikit-elements/element';
import type { TableTiler } from './tiler.js';
import type { UITableView } from './ui-table-view.js';

/** Rows beyond those that have cells: about a phone's screen of them; a design choice. */
const PREFETCHED_ROWS = 15;

/** Tells the prefetch data source of the rows ahead, and of those that were not reached. */
export function prefetchRows(table: UITableView, tiler: TableTiler): void {
  let asked = new Set<number>();
  let askedOf: object | undefined;
  tiler.observers.push({
    didChangeData(itemFor, isReload) {
      asked = new Set(isReload ? [] : [...asked].map(itemFor).filter((item) => item >= 0));
    },
    didTile(first, last, direction) {
      const source = table.isPrefetchingEnabled ? table.prefetchDataSource : null;
      if (!source) return;
      const { geometry } = tiler;
      const step = direction < 0 ? -1 : 1;
      const before = source === askedOf ? asked : new Set<number>();
      askedOf = source;
      const wanted = (asked = new Set());
      // The loop counts rows rather than items, since many empty sections may lie between two rows.
      let row = step < 0 ? geometry.rowsBefore(first) - 1 : geometry.rowsBefore(last + 1);
      for (; row >= 0 && row < geometry.rows.count && wanted.size < PREFETCHED_ROWS; row += step)
        wanted.add(geometry.itemOf(geometry.pathOfRow(row)));
      const send = (method: keyof typeof source, items: number[]): void => {
        const paths = items.map((each) => geometry.pathOf(each)!);
        if (paths.length) callSafely(source, method, table, paths);
      };
      const missed = [...before].filter(
        (item) => !wanted.has(item) && (item < first || item > last),
      );
      const added = [...wanted].filter((item) => !before.has(item));
      send('cancelPrefetchingForRowsAt', missed);
      send('prefetchRowsAt', added);
    },
  });
}
