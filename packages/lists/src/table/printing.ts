import { setStyles } from '@uikit-elements/element';
import type { ScrollObserver } from '@uikit-elements/scroll';
import { canPrintInFull } from '../shared/printing.js';
import { listUpdater } from '../shared/list-updater.js';
import type { TableTiler } from './tiler.js';
import type { UITableView } from './ui-table-view.js';

/** On paper the rows follow one another in the flow, since they wrap to another width there. */
function setPrintGaps({ geometry, tiles }: TableTiler): void {
  let end = geometry.top;
  for (const { item, box, y } of [...tiles].sort((a, b) => a.item - b.item)) {
    setStyles(box, { '--ui_gap': `${y - end}px` });
    end = geometry.topOf(item + 1);
  }
}

/** Gives every row a cell while the table is printed. */
export const printRows = (table: UITableView, tiler: TableTiler): ScrollObserver => ({
  willPrint() {
    const { rows, counts } = table[listUpdater].geometry;
    if (!tiler.source.isStatic && !canPrintInFull(table, rows.count, counts)) return false;
    table[listUpdater].setPrinting(true);
    setPrintGaps(tiler);
    return true;
  },
  didPrint: () => table[listUpdater].setPrinting(false),
});
