// What the other packages may use. What users may use is chosen in `entries`.
export type * from './collection/protocols.js';
export { UICollectionViewFlowLayout } from './collection/flow-layout.js';
export { UICollectionViewLayoutAttributes } from './collection/layout-attributes.js';
export { UICollectionViewLayout } from './collection/layout.js';
export { UICollectionReusableView, UICollectionViewCell } from './collection/reusable-views.js';
export type { UICollectionViewScrollPosition } from './collection/scroll-position.js';
export { UICollectionView, type UICollectionViewInit } from './collection/ui-collection-view.js';
export { UICollectionViewDiffableDataSource } from './diffable/collection-data-source.js';
export { NSDiffableDataSourceSnapshot } from './diffable/snapshot.js';
export { UITableViewDiffableDataSource } from './diffable/table-data-source.js';
export { IndexPath, type IndexPathLike } from './shared/index-path.js';
export {
  UIListContentConfiguration,
  type UIListContentImageProperties,
  type UIListContentTextProperties,
} from './table/content-configuration.js';
export {
  UIContextualAction,
  UISwipeActionsConfiguration,
  type UIContextualActionHandler,
  type UIContextualActionStyle,
} from './table/editing/actions.js';
export {
  UITableViewCellDeleteConfirmationView,
  UITableViewCellEditControl,
  UITableViewCellReorderControl,
} from './table/editing/controls.js';
export {
  UIAccessibilityCustomAction,
  type UIAccessibilityCustomActionHandler,
} from './table/editing/custom-actions.js';
export type * from './table/protocols.js';
export { UITableViewSection } from './table/static/ui-table-view-section.js';
export {
  UITableViewCell,
  type UITableViewCellAccessoryType,
  type UITableViewCellEditingStyle,
  type UITableViewCellInit,
  type UITableViewCellStateMask,
  type UITableViewCellStyle,
} from './table/ui-table-view-cell.js';
export { UITableViewHeaderFooterView } from './table/ui-table-view-header-footer-view.js';
export { UITableView, type UITableViewInit } from './table/ui-table-view.js';
