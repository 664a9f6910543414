// What editing asks of the data source and the delegate, with UIKit's defaults.
import { coerce, enumType, guarded, localized, callSafely } from '@uikit-elements/element';
import type { IndexPath } from '../../shared/index-path.js';
import type { UITableViewCellEditingStyle } from '../ui-table-view-cell.js';
import type { UITableView } from '../ui-table-view.js';
import { UIContextualAction, UISwipeActionsConfiguration, configurationType } from './actions.js';

export type Side = 'leading' | 'trailing';

const styleType = /* @__PURE__ */ enumType('none', 'delete', 'insert');

export const canEdit = (table: UITableView, path: IndexPath): boolean =>
  callSafely(table.dataSource, 'canEditRowAt', table, path) !== false;

export const canMove = (table: UITableView, path: IndexPath): boolean =>
  !!table.dataSource?.moveRowAt &&
  callSafely(table.dataSource, 'canMoveRowAt', table, path) !== false;

export const offersSwipes = ({ dataSource, delegate }: UITableView): boolean =>
  !!dataSource?.commit ||
  !!delegate?.leadingSwipeActionsConfigurationForRowAt ||
  !!delegate?.trailingSwipeActionsConfigurationForRowAt;

export function editingStyleOf(table: UITableView, path: IndexPath): UITableViewCellEditingStyle {
  const style = callSafely(table.delegate, 'editingStyleForRowAt', table, path) ?? 'delete';
  return (
    guarded(() => coerce(styleType, style, 'UITableView: the result of editingStyleForRowAt')) ??
    'none'
  );
}

/** The actions on one side of a row; null if there are none. */
export function actionsOf(
  table: UITableView,
  path: IndexPath,
  side: Side,
): UISwipeActionsConfiguration | null {
  if (!canEdit(table, path)) return null;
  const method = `${side}SwipeActionsConfigurationForRowAt` as const;
  const given = callSafely(table.delegate, method, table, path);
  if (given != null) {
    const configuration = guarded(() =>
      coerce(configurationType, given, `UITableView: the result of ${method}`),
    );
    return configuration?.actions.length ? configuration : null;
  }
  if (side === 'leading' || !table.dataSource?.commit || editingStyleOf(table, path) !== 'delete')
    return null;
  const action = new UIContextualAction({
    style: 'destructive',
    title: `${callSafely(table.delegate, 'titleForDeleteConfirmationButtonForRowAt', table, path) ?? localized('delete', 'Delete')}`,
    handler(_action, _view, completion) {
      callSafely(table.dataSource, 'commit', table, 'delete', path);
      completion(true);
    },
  });
  return new UISwipeActionsConfiguration({ actions: [action] });
}
