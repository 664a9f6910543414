import type { UIView } from '@uikit-elements/view';
import type { UIScrollViewDelegate } from '@uikit-elements/scroll';
import type { IndexPath, IndexPathLike } from '../shared/index-path.js';
import type { UISwipeActionsConfiguration } from './editing/actions.js';
import type { UITableViewCell, UITableViewCellEditingStyle } from './ui-table-view-cell.js';
import type { UITableView } from './ui-table-view.js';

/** How a table and its sections look. */
export type UITableViewStyle = 'plain' | 'grouped' | 'insetGrouped';
/** Where a row is brought to. `'none'` moves it the least distance that shows it. */
export type UITableViewScrollPosition = 'none' | 'top' | 'middle' | 'bottom';
/** How rows come and go. */
export type UITableViewRowAnimation =
  'automatic' | 'fade' | 'right' | 'left' | 'top' | 'bottom' | 'middle' | 'none';

/** Gives a table its content. */
export interface UITableViewDataSource {
  /** 1 if left out. */
  numberOfSections?(tableView: UITableView): number;
  /** How many rows a section has. */
  numberOfRowsInSection(tableView: UITableView, section: number): number;
  /** Dequeue a cell, fill it in and return it. */
  cellForRowAt(tableView: UITableView, indexPath: IndexPath): UITableViewCell;
  /** The text above a section, or null for none. */
  titleForHeaderInSection?(tableView: UITableView, section: number): string | null;
  /** The text below a section, or null for none. */
  titleForFooterInSection?(tableView: UITableView, section: number): string | null;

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

/** Hears which rows may soon be shown, so that it can load what they need. */
export interface UITableViewDataSourcePrefetching {
  /** The nearest come first. */
  prefetchRowsAt(tableView: UITableView, indexPaths: IndexPath[]): void;
  /** The rows are no longer on their way. */
  cancelPrefetchingForRowsAt?(tableView: UITableView, indexPaths: IndexPath[]): void;
}

/** Gives a table heights, headers and footers, and hears of selection and display. */
export interface UITableViewDelegate extends UIScrollViewDelegate {
  /** Beats `rowHeight`. `UITableView.automaticDimension` has the cell measured. */
  heightForRowAt?(tableView: UITableView, indexPath: IndexPath): number;
  /** Asked for every row at each reload. */
  estimatedHeightForRowAt?(tableView: UITableView, indexPath: IndexPath): number;
  /** Beats `sectionHeaderHeight`. */
  heightForHeaderInSection?(tableView: UITableView, section: number): number;
  /** Beats `sectionFooterHeight`. */
  heightForFooterInSection?(tableView: UITableView, section: number): number;
  /** Beats the data source's title. */
  viewForHeaderInSection?(tableView: UITableView, section: number): UIView | null;
  /** Beats the data source's title. */
  viewForFooterInSection?(tableView: UITableView, section: number): UIView | null;
  /** Sets the cell's `indentationLevel`. */
  indentationLevelForRowAt?(tableView: UITableView, indexPath: IndexPath): number;

  /** The cell is about to be shown. */
  willDisplayCell?(tableView: UITableView, cell: UITableViewCell, indexPath: IndexPath): void;
  /** The cell is no longer shown. */
  didEndDisplayingCell?(tableView: UITableView, cell: UITableViewCell, indexPath: IndexPath): void;
  /** The header is about to be shown. */
  willDisplayHeaderView?(tableView: UITableView, view: UIView, section: number): void;
  /** The footer is about to be shown. */
  willDisplayFooterView?(tableView: UITableView, view: UIView, section: number): void;
  /** The header is no longer shown. */
  didEndDisplayingHeaderView?(tableView: UITableView, view: UIView, section: number): void;
  /** The footer is no longer shown. */
  didEndDisplayingFooterView?(tableView: UITableView, view: UIView, section: number): void;

  /** False keeps the row from being highlighted or selected by the user. */
  shouldHighlightRowAt?(tableView: UITableView, indexPath: IndexPath): boolean;
  /** A press has highlighted the row. */
  didHighlightRowAt?(tableView: UITableView, indexPath: IndexPath): void;
  /** The press has ended, or moved away. */
  didUnhighlightRowAt?(tableView: UITableView, indexPath: IndexPath): void;
  /** Return another row to select that one, or null for none. */
  willSelectRowAt?(tableView: UITableView, indexPath: IndexPath): IndexPathLike | null;
  /** The user has selected the row. */
  didSelectRowAt?(tableView: UITableView, indexPath: IndexPath): void;
  /** Return another row to deselect that one, or null for none. */
  willDeselectRowAt?(tableView: UITableView, indexPath: IndexPath): IndexPathLike | null;
  /** The user has deselected the row. */
  didDeselectRowAt?(tableView: UITableView, indexPath: IndexPath): void;
  /** The user has pressed the row's detail button. */
  accessoryButtonTappedForRowWith?(tableView: UITableView, indexPath: IndexPath): void;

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
  editingStyleForRowAt?(tableView: UITableView, indexPath: IndexPath): UITableViewCellEditingStyle;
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

/** Sent when the user selects or deselects a row. */
export type UITableViewRowEvent = CustomEvent<{ indexPath: IndexPath }>;

declare global {
  interface GlobalEventHandlersEventMap {
    didselectrow: UITableViewRowEvent;
    diddeselectrow: UITableViewRowEvent;
  }
}
