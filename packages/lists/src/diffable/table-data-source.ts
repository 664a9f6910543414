import { coerce, functionType, typeWhere } from '@uikit-elements/core';
import { checkLabels } from '@uikit-elements/geometry';
import type { IndexPath } from '../index-path.js';
import type { UITableViewDataSource, UITableViewRowAnimation } from '../table/protocols.js';
import type { UITableViewCell } from '../table/ui-table-view-cell.js';
import { animationType, tableData, type UITableView } from '../table/ui-table-view.js';
import { DiffableDataSource, catalog } from './data-source.js';

const NAME = 'UITableViewDiffableDataSource';

type CellProvider<Item> = (
  tableView: UITableView,
  indexPath: IndexPath,
  item: Item,
) => UITableViewCell;

const tableViewType = /* @__PURE__ */ typeWhere<UITableView>(
  'a UITableView',
  (value) => tableData in Object(value),
);

/** Fills a table from snapshots, and works out the updates between them. */
export class UITableViewDiffableDataSource<Section = unknown, Item = unknown>
  extends DiffableDataSource<Section, Item>
  implements UITableViewDataSource
{
  readonly #cellProvider: CellProvider<Item>;
  #rowAnimation: UITableViewRowAnimation = 'automatic';

  /** Becomes the table's `dataSource`. */
  constructor(init: { tableView: UITableView; cellProvider: CellProvider<Item> }) {
    checkLabels(`new ${NAME}`, init ?? null, ['tableView', 'cellProvider']);
    const list = coerce(tableViewType, init.tableView, `new ${NAME}: tableView`);
    coerce(functionType, init.cellProvider, `new ${NAME}: cellProvider`);
    super({
      name: NAME,
      list,
      update: (_call, commit, { sections, rows }, reconfigured, isAnimated) =>
        list.performBatchUpdates(() => {
          const style = { with: this.#rowAnimation };
          list[tableData].batch!.isAnimated = isAnimated;
          commit();
          list.deleteSections(sections.deleted, style);
          list.insertSections(sections.inserted, style);
          list.reloadSections(sections.reloaded, style);
          for (const [from, toSection] of sections.moved) list.moveSection(from, { toSection });
          list.deleteRows({ at: rows.deleted, ...style });
          list.insertRows({ at: rows.inserted, ...style });
          list.reloadRows({ at: rows.reloaded, ...style });
          list.reconfigureRows({ at: reconfigured });
          for (const [at, to] of rows.moved) list.moveRow({ at, to });
        }),
    });
    this.#cellProvider = init.cellProvider;
    list.dataSource = this;
  }

  /** How rows and sections come and go when differences are animated. */
  get defaultRowAnimation(): UITableViewRowAnimation {
    return this.#rowAnimation;
  }
  set defaultRowAnimation(animation: UITableViewRowAnimation) {
    this.#rowAnimation = coerce(animationType, animation, `${NAME}.defaultRowAnimation`);
  }

  /** For the table: how many items a section of the snapshot has. */
  numberOfRowsInSection(_tableView: UITableView, section: number): number {
    return this[catalog].items[section]!.length;
  }

  /** For the table: asks the cell provider. */
  cellForRowAt(tableView: UITableView, indexPath: IndexPath): UITableViewCell {
    return this.#cellProvider(
      tableView,
      indexPath,
      this[catalog].items[indexPath.section]![indexPath.row]!,
    );
  }
}
