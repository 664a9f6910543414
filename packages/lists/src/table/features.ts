import type { UITableViewCell } from './ui-table-view-cell.js';
import type { UITableView } from './ui-table-view.js';

/** Called for each new table, before it listens for keys, by the features that extend it. */
export const tableSetups: ((table: UITableView) => void)[] = [];

/** How those features follow a cell. */
export const cellHooks: { didSetStyle?: (cell: UITableViewCell) => void } = {};

/** The attribute of a table in which a row shows its actions, so that a press only closes that. */
export const ROW_OPEN = 'ui-row-open';
