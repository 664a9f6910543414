import { UICollectionView, UICollectionViewCell } from 'uikit-elements/collection-view';
import {
  NSDiffableDataSourceSnapshot,
  UICollectionViewDiffableDataSource,
} from 'uikit-elements/diffable-data-source';

let source;
let snapshots;
let seed = 1;

const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

/** Each gives the new items with a key to sort them by. */
const changes = {
  shuffle: (items) => items.map((item) => [random(), item]),
  edit: (items) =>
    items.map((item, index) => {
      const roll = random();
      if (roll < 0.01) return [random() * items.length, item];
      return [index, roll < 0.02 ? `new ${item}` : item];
    }),
};

export function prepare(count, change) {
  const items = Array.from({ length: count }, (_, index) => `item ${index}`);
  const changed = changes[change](items)
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);
  snapshots = [changed, items].map((list) => {
    const snapshot = new NSDiffableDataSourceSnapshot();
    snapshot.appendSections(['main']);
    snapshot.appendItems(list);
    return snapshot;
  });
  // Detached, so that no fixed cost of cells hides how the diff grows.
  const collectionView = new UICollectionView();
  source = new UICollectionViewDiffableDataSource({
    collectionView,
    cellProvider: () => new UICollectionViewCell(),
  });
  return source.applySnapshotUsingReloadData(snapshots[1]);
}

export async function apply(times) {
  for (let count = 0; count < times; count++) await source.apply(snapshots[count % 2]);
}
