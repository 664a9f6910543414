import { callSafely, moveFocus } from '@uikit-elements/element';
import type { RowSelection } from '../selection.js';
import type { TableTile } from '../tile.js';
import type { TableTiler, TileObserver } from '../tiler.js';
import type { UITableViewCell } from '../ui-table-view-cell.js';
import type { UITableView } from '../ui-table-view.js';
import { cellEditors, editorOf } from './cell-editor.js';
import {
  UITableViewCellEditControl,
  UITableViewCellReorderControl,
  innerElement,
} from './controls.js';
import { canEdit, canMove, editingStyleOf, type Side } from './delegate-queries.js';
import { stepRow } from './moving.js';
import { RowDrag } from './row-drag.js';
import { SwipeController, sideOf } from './swipe-controller.js';

/** A table's edit mode, and the pointers and keys that work its rows' controls. */
export class TableEditor implements TileObserver {
  isEditing = false;
  readonly #table: UITableView;
  readonly #tiler: TableTiler;
  readonly #selection: RowSelection;
  readonly #swipes: SwipeController;
  #drag?: RowDrag;

  constructor(table: UITableView, tiler: TableTiler, selection: RowSelection) {
    this.#table = table;
    this.#tiler = tiler;
    this.#selection = selection;
    this.#swipes = new SwipeController(table, tiler, selection);
    tiler.observers.push(this);
    table.addEventListener('click', (event) => this.#handleClick(event));
    table.addEventListener('pointerdown', (event) => this.#beginReorder(event));
    table.addEventListener('keydown', (event) => this.#handleKey(event));
  }

  get hasOpenRow(): boolean {
    return !!this.#swipes.row;
  }

  willShow(tile: TableTile): void {
    const editor = cellEditors.get(tile.view as UITableViewCell);
    if (editor?.confirmation) editor.setConfirmation(null);
    if (this.isEditing || editor?.isEditing) this.#configureCell(tile, false);
  }

  setEditing(isEditing: boolean, isAnimated: boolean): void {
    this.#swipes.row?.close(isAnimated);
    if (isEditing === this.isEditing) return;
    this.#drag?.end(false);
    this.isEditing = isEditing;
    this.#selection.clear();
    this.refresh(isAnimated);
  }

  /** Applies the mode, and its rules for selection, to the selection and the cells. */
  refresh(isAnimated: boolean): void {
    const table = this.#table;
    const isMultiple = table.allowsMultipleSelectionDuringEditing;
    const selection = this.#selection;
    selection.editingRules = this.isEditing
      ? { allowsSelection: table.allowsSelectionDuringEditing, allowsMultipleSelection: isMultiple }
      : null;
    selection.enforceRules();
    // During a reload, a stale row is configured when it is shown again.
    for (const tile of [...this.#tiler.tiles]) {
      if (tile.path && !tile.staleness) this.#configureCell(tile, isAnimated);
    }
  }

  #configureCell(tile: TableTile, animated: boolean): void {
    const table = this.#table;
    const cell = tile.view as UITableViewCell;
    const path = tile.path!;
    const isEditing = this.isEditing && canEdit(table, path);
    if (!isEditing && !cell.isEditing) return;
    const editor = editorOf(cell);
    editor.isSelectable = table.allowsMultipleSelectionDuringEditing;
    editor.style = isEditing && !editor.isSelectable ? editingStyleOf(table, path) : 'none';
    editor.isMovable = isEditing && canMove(table, path);
    editor.indents =
      isEditing &&
      editor.style === 'none' &&
      callSafely(table.delegate, 'shouldIndentWhileEditingRowAt', table, path) !== false;
    callSafely(cell, 'setEditing', isEditing, { animated });
  }

  #reveal(tile: TableTile, side: Side, takesFocus: boolean): boolean {
    const row = this.#swipes.open(tile, side);
    row?.reveal();
    if (takesFocus) moveFocus(row?.buttons[0]);
    return !!row;
  }

  #handleClick({ target, detail }: MouseEvent): void {
    const tile =
      target instanceof UITableViewCellEditControl && this.#tiler.tiles.rowAround(target);
    if (!tile || target.parentNode !== tile.view) return;
    const table = this.#table;
    const { style, isSelectable } = editorOf(tile.view as UITableViewCell);
    const selection = this.#selection;
    if (style === 'insert') callSafely(table.dataSource, 'commit', table, style, tile.path!);
    // Keys and screen readers click with a `detail` of 0.
    else if (style === 'delete') this.#reveal(tile, 'trailing', !detail);
    else if (isSelectable && selection.canHighlight(tile.path!)) selection.handleTap(tile.path!);
  }

  #beginReorder(event: PointerEvent): void {
    const { target } = event;
    const tile =
      target instanceof UITableViewCellReorderControl && this.#tiler.tiles.rowAround(target);
    if (!tile || target.parentNode !== tile.view) return;
    if (event.button || !event.isPrimary || this.#swipes.row) return;
    this.#drag?.end(false);
    // This keeps the mouse from selecting text, and Safari from blurring the pressed button.
    event.preventDefault();
    // The row with the focus keeps its cell however far the table scrolls.
    target[innerElement].focus({ preventScroll: true, focusVisible: false });
    this.#drag = new RowDrag(this.#table, this.#tiler, tile, event);
  }

  #handleKey(event: KeyboardEvent): void {
    const { key, target, altKey } = event;
    const tile = this.#tiler.tiles.rowAround(target as Node);
    if (!tile || event.defaultPrevented || event.ctrlKey || event.metaKey) return;
    const cell = tile.view as UITableViewCell;
    const isOnRow = event.composedPath()[0] === cell;
    const { row } = this.#swipes;
    const step = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0;
    const across = altKey ? 0 : key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
    if (step && (target instanceof UITableViewCellReorderControl || (isOnRow && altKey))) {
      if (!cell.isEditing || !editorOf(cell).isMovable) return;
      stepRow(this.#table, this.#tiler, tile, step);
    } else if (across && row?.tile === tile) {
      // The buttons run from the row's edge inwards, and past the last lies the row.
      const index = row.buttons.indexOf(event.composedPath()[0] as HTMLButtonElement);
      const next = row.buttons[index < 0 ? 0 : Math.max(index + across * row.sign, 0)];
      if (next) moveFocus(next);
      else row.close();
    } else {
      const deletes = key === 'Delete' || key === 'Backspace';
      if (!isOnRow || event.repeat || !(deletes || across)) return;
      if (this.isEditing && !(deletes && cell.editingStyle === 'delete')) return;
      if (!this.#reveal(tile, deletes ? 'trailing' : sideOf(tile, across > 0), true)) return;
    }
    event.preventDefault();
  }
}
