export {
  NSDiffableDataSourceSnapshot,
  UICollectionViewDiffableDataSource,
} from '@uikit-elements/lists';
