import { coerce } from '@uikit-elements/element';
import type { IndexPath } from '../shared/index-path.js';
import type { UITableViewDataSource, UITableViewRowAnimation } from '../table/protocols.js';
import { rowAnimationType } from '../table/row-animation.js';
import type { UITableViewCell } from '../table/ui-table-view-cell.js';
import type { UITableView } from '../table/ui-table-view.js';
import { DiffableDataSource, rowAnimation, shownSnapshot } from './data-source.js';

const NAME = 'UITableViewDiffableDataSource';

type CellProvider<Item> = (
  tableView: UITableView,
  indexPath: IndexPath,
  item: Item,
) => UITableViewCell;

/** Fills a table from snapshots, and works out the updates between them. */
export class UITableViewDiffableDataSource<Section = unknown, Item = unknown>
  extends DiffableDataSource<Section, Item>
  implements UITableViewDataSource
{
  readonly #cellProvider: CellProvider<Item>;

  /** Becomes the table's `dataSource`. */
  constructor(init: { tableView: UITableView; cellProvider: CellProvider<Item> }) {
    super('UITableView', 'tableView', init);
    this[rowAnimation] = 'automatic';
    this.#cellProvider = init.cellProvider;
    init.tableView.dataSource = this;
  }

  /** How rows and sections come and go when differences are animated. */
  get defaultRowAnimation(): UITableViewRowAnimation {
    return this[rowAnimation]!;
  }
  set defaultRowAnimation(animation: UITableViewRowAnimation) {
    this[rowAnimation] = coerce(rowAnimationType, animation, `${NAME}.defaultRowAnimation`);
  }

  /** For the table: how many items a section of the snapshot has. */
  numberOfRowsInSection(_tableView: UITableView, section: number): number {
    return this[shownSnapshot].items[section]!.length;
  }

  /** For the table: asks the cell provider. */
  cellForRowAt(tableView: UITableView, indexPath: IndexPath): UITableViewCell {
    const item = this[shownSnapshot].items[indexPath.section]![indexPath.row]!;
    return this.#cellProvider(tableView, indexPath, item);
  }
}
