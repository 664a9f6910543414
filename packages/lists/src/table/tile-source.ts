import { guarded, report, setAttribute, setStyles, callSafely } from '@uikit-elements/element';
import { isView } from '@uikit-elements/view';
import { describeValue } from '@uikit-elements/geometry';
import { markAsGenerated } from '../shared/copies.js';
import type { IndexPath } from '../shared/index-path.js';
import { ReusePool } from '../shared/reuse-pool.js';
import type { Tiler } from '../shared/tiler.js';
import { handFrameToCSS } from './cell-content.js';
import { TableTile, tileOf, wrapInTile } from './tile.js';
import { UITableViewCell } from './ui-table-view-cell.js';
import { UITableViewHeaderFooterView } from './ui-table-view-header-footer-view.js';
import type { UITableView } from './ui-table-view.js';

/** The identifier of the headers and footers that show a title, which no user's can equal. */
const TITLE = '\0title';

/** Gets views from the data source and the delegate, and takes them back. */
export class TileSource {
  readonly cells: ReusePool<UITableViewCell>;
  readonly edges: ReusePool<UITableViewHeaderFooterView>;
  /** The cell that is being reconfigured, which dequeuing then returns as it is. */
  reconfiguredCell: UITableViewCell | null = null;
  readonly #table: UITableView;
  /** Cells that were the table's children before it showed them, and so are never taken out. */
  readonly #pageCells = new WeakSet<Element>();
  /** Gives the cells of sections in markup, which all have tiles and are never moved or hidden. */
  staticSource: object | null = null;
  readonly #staticCells = new WeakSet<Element>();

  constructor(table: UITableView, tiler: Tiler) {
    this.#table = table;
    this.cells = new ReusePool(UITableViewCell, table, tiler, (reuseIdentifier) => ({
      style: 'default',
      reuseIdentifier,
    }));
    this.edges = new ReusePool(UITableViewHeaderFooterView, table, tiler, (reuseIdentifier) => ({
      reuseIdentifier,
    }));
    this.edges.register('', UITableViewHeaderFooterView, TITLE);
  }

  /** Dequeues a cell for the data source. With `isRequired`, an unregistered identifier throws. */
  dequeue(call: string, identifier: unknown, isRequired: boolean): UITableViewCell | null {
    if (this.reconfiguredCell && this.reconfiguredCell.reuseIdentifier === identifier)
      return this.reconfiguredCell;
    return isRequired ? this.cells.require(call, identifier) : this.cells.dequeue(call, identifier);
  }

  get isStatic(): boolean {
    return !!this.staticSource && this.staticSource === this.#table.dataSource;
  }

  /** Gets a row's cell and puts it in the table. If the data source fails, the cell is blank. */
  cell(path: IndexPath): TableTile {
    const table = this.#table;
    const cell =
      guarded(() => {
        const given: unknown = table.dataSource!.cellForRowAt(table, path);
        const isCell = given instanceof UITableViewCell;
        const other = isCell && tileOf.get(given);
        if (isCell && (!other || other.item < 0 || other.staleness)) return given;
        const fault = isCell ? 'a cell that another row is showing' : describeValue(given);
        throw new TypeError(
          `UITableView: cellForRowAt gave ${fault} for ${path.toString()}. Return a cell from dequeueReusableCell.`,
        );
      }) ?? new UITableViewCell();
    let tile = tileOf.get(cell);
    if (!tile) {
      tileOf.set(cell, (tile = new TableTile('row', cell)));
      if (cell.parentNode === table) this.#pageCells.add(cell);
      else if (!this.isStatic) markAsGenerated(cell);
      handFrameToCSS(cell);
      cell.setAttribute('role', 'row');
    }
    this.cells.markInUse(cell);
    if (this.#pageCells.has(cell)) cell.hidden = false;
    if (this.isStatic) this.#staticCells.add(cell);
    else if (cell.parentNode !== table) table.append(cell);
    return tile;
  }

  /** Gets a section's header or footer and puts it in the table. Null if the section has none. */
  edge(kind: 'header' | 'footer', section: number): TableTile | null {
    const table = this.#table;
    const name = kind === 'header' ? 'Header' : 'Footer';
    const title = callSafely(table.dataSource, `titleFor${name}InSection`, table, section);
    let view = callSafely(table.delegate, `viewFor${name}InSection`, table, section);
    if (view && !isView(view)) {
      report(
        new TypeError(
          `UITableView: viewFor${name}InSection gave ${describeValue(view)}. Return a UIView, or null.`,
        ),
      );
      view = null;
    }
    view ??= title ? this.edges.require('', TITLE) : null;
    if (!view) return null;
    if (view instanceof UITableViewHeaderFooterView) {
      this.edges.markInUse(view);
      setAttribute(view, 'ui-footer', kind === 'footer' ? '' : null);
      if (title && (view.reuseIdentifier === TITLE || !view.contentConfiguration))
        view.textLabel.text = `${title}`;
    }
    const tile = wrapInTile(kind, view);
    if (table.tableStyle === 'plain') {
      const side = kind === 'header' ? 'top' : 'bottom';
      setStyles(tile.body, { position: 'sticky', [side]: `var(--ui_inset-${side},0)` });
    }
    table.append(tile.box);
    return tile;
  }

  recycle({ view, box, kind }: TableTile): void {
    if (kind !== 'row') {
      box.remove();
      if (view instanceof UITableViewHeaderFooterView && box.contains(view))
        this.edges.enqueue(view);
    } else if (this.#pageCells.has(view)) {
      view.hidden = true;
    } else if (!this.#staticCells.has(view)) {
      this.cells.enqueue(view as UITableViewCell);
    }
  }

  flush(): void {
    this.cells.flush();
    this.edges.flush();
  }
}
