import { appendPart, coerce, functionType, guarded, stringType } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import type { UITableViewCell } from '../ui-table-view-cell.js';
import { arrayOf } from './actions.js';
import { editorOf } from './cell-editor.js';

/** Does a custom action's work. Unlike UIKit's, it is also given the cell. */
export type UIAccessibilityCustomActionHandler = (
  action: UIAccessibilityCustomAction,
  cell: UITableViewCell,
) => unknown;

/** Something that a keyboard or a screen reader can do to a row. */
export class UIAccessibilityCustomAction {
  /** The button's text. */
  readonly name: string;
  /** Called when the button is pressed. */
  readonly actionHandler: UIAccessibilityCustomActionHandler;

  constructor(init: { name: string; actionHandler: UIAccessibilityCustomActionHandler }) {
    const call = 'new UIAccessibilityCustomAction';
    checkLabels(call, init ?? null, ['name', 'actionHandler']);
    this.name = coerce(stringType, init.name, `${call}: name`);
    this.actionHandler = coerce(functionType, init.actionHandler, `${call}: actionHandler`);
  }
}

export const customActionsType = /* @__PURE__ */ arrayOf(
  UIAccessibilityCustomAction,
  'UIAccessibilityCustomAction',
);

/** Gives a cell a button for each custom action. Buttons are reused, so that the focus stays. */
export function showCustomActions(cell: UITableViewCell): void {
  const actions = cell.accessibilityCustomActions ?? [];
  const root = cell.shadowRoot!;
  let holder = root.querySelector('.custom-actions');
  if (!actions.length) return holder?.remove();
  if (!holder) {
    editorOf(cell);
    holder = appendPart(root, 'div');
    holder.className = 'custom-actions';
    holder.setAttribute('role', 'gridcell');
  }
  while (holder.children.length > actions.length) holder.lastChild!.remove();
  for (const [index, action] of actions.entries()) {
    const button = (holder.children[index] ??
      appendPart(holder, 'button', 'custom-action')) as HTMLElement;
    if (button.textContent !== action.name) button.textContent = action.name;
    button.onclick = () => void guarded(() => action.actionHandler(action, cell));
  }
}
