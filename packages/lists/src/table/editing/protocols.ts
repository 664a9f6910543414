import type { IndexPath, IndexPathLike } from '../../index-path.js';
import type { UITableView } from '../ui-table-view.js';
import type { UISwipeActionsConfiguration } from './actions.js';

/** The control at a row's leading edge in edit mode. */
export type UITableViewCellEditingStyle = 'none' | 'delete' | 'insert';
/** Which of its editing controls a cell shows. */
export type UITableViewCellStateMask = readonly (
  'showingEditControl' | 'showingDeleteConfirmation'
)[];

declare module '../protocols.js' {
  interface UITableViewDataSource {
    /** False keeps swipe actions and editing controls from the row. */
    canEditRowAt?(tableView: UITableView, indexPath: IndexPath): boolean;
    /** Change the data, then call `deleteRows` or `insertRows`. Having it turns on swipe to delete. */
    commit?(
      tableView: UITableView,
      editingStyle: UITableViewCellEditingStyle,
      indexPath: IndexPath,
    ): void;
    /** False keeps the reorder control from the row. */
    canMoveRowAt?(tableView: UITableView, indexPath: IndexPath): boolean;
    /** Change the data alone: the table moves the row. Having it turns on reordering. */
    moveRowAt?(tableView: UITableView, source: IndexPath, destination: IndexPath): void;
  }

  interface UITableViewDelegate {
    /** The actions that a swipe uncovers at the leading edge, or null for none. */
    leadingSwipeActionsConfigurationForRowAt?(
      tableView: UITableView,
      indexPath: IndexPath,
    ): UISwipeActionsConfiguration | null;
    /** Null gives the plain Delete button, if the data source has `commit`. */
    trailingSwipeActionsConfigurationForRowAt?(
      tableView: UITableView,
      indexPath: IndexPath,
    ): UISwipeActionsConfiguration | null;
    /** `'delete'` if left out. */
    editingStyleForRowAt?(
      tableView: UITableView,
      indexPath: IndexPath,
    ): UITableViewCellEditingStyle;
    /** The title of the button that deletes the row. */
    titleForDeleteConfirmationButtonForRowAt?(
      tableView: UITableView,
      indexPath: IndexPath,
    ): string | null;
    /** Asked for a row that has no edit control. */
    shouldIndentWhileEditingRowAt?(tableView: UITableView, indexPath: IndexPath): boolean;
    /** The row's swipe actions are about to show. */
    willBeginEditingRowAt?(tableView: UITableView, indexPath: IndexPath): void;
    /** They are going. The path is null if the row has gone. */
    didEndEditingRowAt?(tableView: UITableView, indexPath: IndexPath | null): void;
    /** Return where a row that is being moved may go. */
    targetIndexPathForMoveFromRowAt?(
      tableView: UITableView,
      source: IndexPath,
      proposed: IndexPath,
    ): IndexPathLike;
  }
}
