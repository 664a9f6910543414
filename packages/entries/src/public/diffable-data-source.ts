export {
  NSDiffableDataSourceSnapshot,
  UICollectionViewDiffableDataSource,
  UITableViewDiffableDataSource,
} from '@uikit-elements/lists';
