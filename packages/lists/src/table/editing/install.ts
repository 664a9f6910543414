import { booleanType, coerce, defineProperties, extend } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { installGestures } from '@uikit-elements/gestures';
import { tableSetups } from '../features.js';
import { UITableViewCell } from '../ui-table-view-cell.js';
import { UITableView } from '../ui-table-view.js';
import { installAccessibilityFocus } from './accessibility-focus.js';
import { cellEditors, editorOf } from './cell-editor.js';
import { installCustomActions } from './custom-actions.js';
import type { UITableViewCellEditingStyle, UITableViewCellStateMask } from './protocols.js';
import { TableEditor } from './table-editor.js';

declare module '../ui-table-view.js' {
  interface UITableView {
    /** Whether the rows show their editing controls, or one shows its swipe actions. */
    isEditing: boolean;
    /** Whether the user can select a row in edit mode. */
    allowsSelectionDuringEditing: boolean;
    /** Has edit mode show check marks in place of the delete and insert controls. */
    allowsMultipleSelectionDuringEditing: boolean;
    /** Enters or leaves edit mode, which drops the selection. It also closes an open row. */
    setEditing(editing: boolean, options?: { animated?: boolean }): void;
  }
}

declare module '../ui-table-view-cell.js' {
  interface UITableViewCell {
    /** Whether the cell is in edit mode. */
    isEditing: boolean;
    /** Whether edit mode moves the content in when the cell has no edit control. */
    shouldIndentWhileEditing: boolean;
    /** The cell's edit control; `'none'` outside edit mode. */
    readonly editingStyle: UITableViewCellEditingStyle;
    /** Whether the Delete button or the swipe actions are among the subviews. */
    readonly showingDeleteConfirmation: boolean;
    /** Override to follow edit mode, and call `super`. */
    setEditing(editing: boolean, options?: { animated?: boolean }): void;
    /** Override to hear that editing controls are about to be added or taken away. */
    willTransitionToState(state: UITableViewCellStateMask): void;
    /** Override to hear that they have been. */
    didTransitionToState(state: UITableViewCellStateMask): void;
  }
}

const editors = new WeakMap<UITableView, TableEditor>();

function readEditing(name: string, editing: boolean, options?: { animated?: boolean }): boolean {
  checkLabels(`${name}.setEditing`, options, ['animated']);
  return coerce(booleanType, editing, `${name}.setEditing's argument`);
}

/** Gives tables and cells their editing. Call it before their tags are defined. */
export function installTableEditing(): void {
  if (Object.hasOwn(UITableView.prototype, 'setEditing')) return;
  installGestures();
  installCustomActions();
  installAccessibilityFocus();
  tableSetups.push((table) => editors.set(table, new TableEditor(table)));

  extend(UITableView.prototype, {
    get isEditing(): boolean {
      const editor = editors.get(this)!;
      return editor.isEditing || editor.hasOpenRow;
    },
    set isEditing(editing: boolean | null) {
      this.setEditing(editing ?? false);
    },
    setEditing(editing: boolean, options?: { animated?: boolean }): void {
      editors
        .get(this)!
        .setEditing(readEditing('UITableView', editing, options), !!options?.animated);
    },
  });
  const flag = { type: booleanType, initial: false };
  const didSet = (table: UITableView): void => editors.get(table)!.refresh(false);
  defineProperties(UITableView, {
    isEditing: flag,
    allowsSelectionDuringEditing: { ...flag, didSet },
    allowsMultipleSelectionDuringEditing: { ...flag, didSet },
  });

  extend(UITableViewCell.prototype, {
    get isEditing(): boolean {
      return !!cellEditors.get(this)?.isEditing;
    },
    set isEditing(editing: boolean | null) {
      this.setEditing(editing ?? false);
    },
    get editingStyle(): UITableViewCellEditingStyle {
      return cellEditors.get(this)?.style ?? 'none';
    },
    get showingDeleteConfirmation(): boolean {
      return !!cellEditors.get(this)?.confirmation;
    },
    setEditing(editing: boolean, options?: { animated?: boolean }): void {
      editorOf(this).isEditing = readEditing('UITableViewCell', editing, options);
      editorOf(this).update(!!options?.animated);
    },
    willTransitionToState(): void {},
    didTransitionToState(): void {},
  });
  defineProperties(UITableViewCell, {
    shouldIndentWhileEditing: {
      type: booleanType,
      initial: true,
      didSet: (cell) => cellEditors.get(cell)?.update(false),
    },
  });
}
