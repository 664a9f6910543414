import { emit, guarded, setAttribute, callSafely } from '@uikit-elements/element';
import { checkPath } from '../shared/counts.js';
import type { IndexPath } from '../shared/index-path.js';
import type { Tiler, TileObserver } from './tiler.js';
import type { Tile } from './tile.js';
import type { UITableViewCell } from './ui-table-view-cell.js';
import type { UITableView } from './ui-table-view.js';

type Rules = Pick<UITableView, 'allowsSelection' | 'allowsMultipleSelection'>;

/** Which rows are selected, and which one is pressed. */
export class Selection implements TileObserver {
  /** In edit mode these stand in for the table's. */
  editingRules: Rules | null = null;
  readonly #table: UITableView;
  readonly #tiler: Tiler;
  /** Items, in the order in which they were selected. */
  #items = new Set<number>();
  #highlighted?: Tile | undefined;

  constructor(table: UITableView, tiler: Tiler) {
    this.#table = table;
    this.#tiler = tiler;
    tiler.observers.push(this);
  }

  get rules(): Rules {
    return this.editingRules ?? this.#table;
  }

  get paths(): IndexPath[] {
    return [...this.#items].map((item) => this.#tiler.geometry.pathOf(item)!);
  }

  willShow(tile: Tile): void {
    this.#show(tile, false);
  }

  willHide(tile: Tile): void {
    if (tile === this.#highlighted) this.highlight();
  }

  didChangeData(itemFor: (item: number) => number, isReload: boolean): void {
    this.#items = new Set(
      isReload ? [] : [...this.#items].map(itemFor).filter((item) => item >= 0),
    );
  }

  /** Drops what the rules no longer allow, and tells screen readers of them. */
  enforceRules(): void {
    const { allowsMultipleSelection: isMultiple } = this.rules;
    setAttribute(this.#table, 'aria-multiselectable', isMultiple ? 'true' : null);
    if (!isMultiple) this.clear(this.paths[0]);
    for (const tile of this.#tiler.tiles) if (tile.path && !tile.staleness) this.#show(tile, false);
  }

  /** Passes over a row that the table does not have. */
  set(path: IndexPath, isSelected: boolean, isAnimated = false): void {
    if (!this.#tiler.geometry.has(path)) return;
    const item = this.#tiler.geometry.itemOf(path);
    this.#items[isSelected ? 'add' : 'delete'](item);
    const tile = this.#tiler.tiles.get(item);
    if (tile) this.#show(tile, isAnimated);
  }

  /** Selects a row, or with null none, and tells no one. */
  select(path: IndexPath | null, isAnimated: boolean): void {
    if (!path || !this.rules.allowsMultipleSelection) this.clear(path, isAnimated);
    if (path) this.set(path, true, isAnimated);
  }

  /** Deselects every row but `kept`. */
  clear(kept: IndexPath | null = null, isAnimated = false): void {
    for (const path of this.paths) if (!path.equalTo(kept)) this.set(path, false, isAnimated);
  }

  canHighlight(path: IndexPath): boolean {
    const table = this.#table;
    return (
      (this.rules.allowsSelection || this.rules.allowsMultipleSelection) &&
      callSafely(table.delegate, 'shouldHighlightRowAt', table, path) !== false
    );
  }

  /** Shows a row as pressed, or with none given, no row. */
  highlight(tile?: Tile): void {
    const table = this.#table;
    const old = this.#highlighted;
    if (old === tile) return;
    this.#highlighted = tile;
    for (const each of [old, tile]) {
      if (!each) continue;
      callSafely(each.view as UITableViewCell, 'setHighlighted', each === tile, {
        animated: false,
      });
      callSafely(
        table.delegate,
        each === tile ? 'didHighlightRowAt' : 'didUnhighlightRowAt',
        table,
        each.path!,
      );
    }
  }

  /** Does what a tap on the row does, with the delegate's calls in UIKit's order. */
  choose(tapped: IndexPath): void {
    const { allowsMultipleSelection: isMultiple } = this.rules;
    if (isMultiple && this.#items.has(this.#tiler.geometry.itemOf(tapped))) {
      return this.#change(this.#ask('willDeselectRowAt', tapped), false);
    }
    const path = this.#ask('willSelectRowAt', tapped);
    if (!path) return;
    for (const other of isMultiple ? [] : this.paths) {
      if (!other.equalTo(path)) this.#change(this.#ask('willDeselectRowAt', other), false);
    }
    this.#change(path, true);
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
    callSafely(
      table.delegate,
      isSelected ? 'didSelectRowAt' : 'didDeselectRowAt',
      table,
      indexPath,
    );
    emit(table, isSelected ? 'didselectrow' : 'diddeselectrow', { indexPath });
  }

  #show(tile: Tile, animated: boolean): void {
    const cell = tile.view as UITableViewCell;
    const isSelected = this.#items.has(tile.item);
    if (isSelected !== cell.isSelected) callSafely(cell, 'setSelected', isSelected, { animated });
    const isStated = isSelected || this.rules.allowsMultipleSelection;
    setAttribute(cell, 'aria-selected', isStated ? `${isSelected}` : null);
  }
}
