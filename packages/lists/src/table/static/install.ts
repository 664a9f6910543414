import { tableSetups } from '../features.js';
import { UITableViewCell } from '../ui-table-view-cell.js';
import type { UITableView } from '../ui-table-view.js';
import { installCellMarkup } from './cell-markup.js';

/** A cell with a `command` is a button, so its keys click it. The click also selects the row. */
function clickCommandsByKey(table: UITableView): void {
  table.addEventListener(
    'keydown',
    (event) => {
      const [cell] = event.composedPath();
      if (event.defaultPrevented || event.repeat || !['Enter', ' '].includes(event.key)) return;
      if (!(cell instanceof UITableViewCell) || !cell.hasAttribute('command')) return;
      event.preventDefault();
      cell.click();
    },
    true,
  );
}

/** Lets cells be written in markup. Call it before their tags are defined. */
export function installStaticCells(): void {
  if (tableSetups.includes(clickCommandsByKey)) return;
  tableSetups.push(clickCommandsByKey);
  installCellMarkup();
}
