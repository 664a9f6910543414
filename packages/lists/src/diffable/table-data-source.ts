import { coerce, functionType } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { rowAnimationType } from '../shared/animation.js';
import type { IndexPath } from '../shared/index-path.js';
import type { UITableViewDataSource, UITableViewRowAnimation } from '../table/protocols.js';
import type { UITableViewCell } from '../table/ui-table-view-cell.js';
import type { UITableView } from '../table/ui-table-view.js';
import { DiffableDataSource, shownSnapshot, listType, rowAnimation } from './data-source.js';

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
    checkLabels(`new ${NAME}`, init ?? null, ['tableView', 'cellProvider']);
    const list = coerce(listType('UITableView'), init.tableView, `new ${NAME}: tableView`);
    coerce(functionType, init.cellProvider, `new ${NAME}: cellProvider`);
    super(NAME, list);
    this[rowAnimation] = 'automatic';
    this.#cellProvider = init.cellProvider;
    list.dataSource = this;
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
    return this.#cellProvider(
      tableView,
      indexPath,
      this[shownSnapshot].items[indexPath.section]![indexPath.row]!,
    );
  }
}
