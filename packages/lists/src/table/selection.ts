import { callSafely, emit, guarded, setAttribute } from '@uikit-elements/element';
import { checkPath } from '../shared/counts.js';
import type { IndexPath } from '../shared/index-path.js';
import { Selection } from '../shared/selection.js';
import type { TableGeometry } from './table-geometry.js';
import type { TableTile } from './tile.js';
import type { TableTiler, TileObserver } from './tiler.js';
import type { UITableViewCell } from './ui-table-view-cell.js';
import type { UITableView } from './ui-table-view.js';

type Rules = Pick<UITableView, 'allowsSelection' | 'allowsMultipleSelection'>;

/** Which rows are selected, and which one is pressed. */
export class RowSelection extends Selection implements TileObserver {
  /** The rules that replace the table's own in edit mode. */
  editingRules: Rules | null = null;
  readonly #table: UITableView;
  readonly #tiler: TableTiler;
  #highlighted?: TableTile | undefined;

  constructor(table: UITableView, tiler: TableTiler) {
    super();
    this.#table = table;
    this.#tiler = tiler;
    tiler.observers.push(this);
  }

  get allowsMultiple(): boolean {
    return this.#rules.allowsMultipleSelection;
  }

  willShow(tile: TableTile): void {
    this.#show(tile, false);
  }

  willHide(tile: TableTile): void {
    if (tile === this.#highlighted) this.highlight();
  }

  didChangeData(itemFor: (item: number) => number, isReload: boolean, next: TableGeometry): void {
    this.remap((path) => {
      const item = isReload ? -1 : itemFor(this.#tiler.geometry.itemOf(path));
      return item < 0 ? null : next.pathOf(item);
    });
  }

  /** Also tells screen readers of the rules. */
  override enforceRules(): void {
    setAttribute(this.#table, 'aria-multiselectable', this.allowsMultiple ? 'true' : null);
    super.enforceRules();
    for (const tile of this.#tiler.tiles) if (tile.path && !tile.staleness) this.#show(tile, false);
  }

  canHighlight(path: IndexPath): boolean {
    const table = this.#table;
    return (
      (this.#rules.allowsSelection || this.allowsMultiple) &&
      callSafely(table.delegate, 'shouldHighlightRowAt', table, path) !== false
    );
  }

  /** Highlights a row in place of any other. With no tile, it only removes the highlight. */
  highlight(tile?: TableTile): void {
    const table = this.#table;
    const old = this.#highlighted;
    if (old === tile) return;
    this.#highlighted = tile;
    for (const each of [old, tile]) {
      if (!each) continue;
      const isOn = each === tile;
      callSafely(each.view as UITableViewCell, 'setHighlighted', isOn, { animated: false });
      const method = isOn ? 'didHighlightRowAt' : 'didUnhighlightRowAt';
      callSafely(table.delegate, method, table, each.path!);
    }
  }

  /** Does what a tap on the row does, with the delegate's calls in UIKit's order. */
  handleTap(tapped: IndexPath): void {
    const isMultiple = this.allowsMultiple;
    if (isMultiple && this.has(tapped)) {
      return this.#change(this.#ask('willDeselectRowAt', tapped), false);
    }
    const path = this.#ask('willSelectRowAt', tapped);
    if (!path) return;
    for (const other of isMultiple ? [] : this.paths) {
      if (!other.equalTo(path)) this.#change(this.#ask('willDeselectRowAt', other), false);
    }
    this.#change(path, true);
  }

  protected updateCellAt(path: IndexPath, isAnimated: boolean): void {
    const tile = this.#tiler.tiles.rowAt(path);
    if (tile) this.#show(tile, isAnimated);
  }

  get #rules(): Rules {
    return this.editingRules ?? this.#table;
  }

  #ask(method: 'willSelectRowAt' | 'willDeselectRowAt', path: IndexPath): IndexPath | null {
    const answer = callSafely(this.#table.delegate, method, this.#table, path);
    if (answer === undefined) return path;
    const call = `UITableView: the result of ${method}`;
    return answer && (guarded(() => checkPath(call, this.#tiler.geometry.counts, answer)) ?? null);
  }

  #change(indexPath: IndexPath | null, isSelected: boolean): void {
    const table = this.#table;
    // A delegate's call may have changed the data.
    if (!indexPath || !this.#tiler.geometry.has(indexPath)) return;
    this.set(indexPath, isSelected);
    const method = isSelected ? 'didSelectRowAt' : 'didDeselectRowAt';
    callSafely(table.delegate, method, table, indexPath);
    emit(table, isSelected ? 'didselectrow' : 'diddeselectrow', { indexPath });
  }

  #show(tile: TableTile, animated: boolean): void {
    const cell = tile.view as UITableViewCell;
    const isSelected = this.has(tile.path!);
    if (isSelected !== cell.isSelected) callSafely(cell, 'setSelected', isSelected, { animated });
    const isStated = isSelected || this.allowsMultiple;
    setAttribute(cell, 'aria-selected', isStated ? `${isSelected}` : null);
  }
}
