import { coerce, functionType } from '@uikit-elements/element';
import type { UICollectionViewDataSource } from '../collection/protocols.js';
import type {
  UICollectionReusableView,
  UICollectionViewCell,
} from '../collection/reusable-views.js';
import type { UICollectionView } from '../collection/ui-collection-view.js';
import type { IndexPath } from '../shared/index-path.js';
import { DiffableDataSource, shownSnapshot } from './data-source.js';

type CellProvider<Item> = (
  view: UICollectionView,
  indexPath: IndexPath,
  item: Item,
) => UICollectionViewCell;

/** Fills a collection view from snapshots, and works out the updates between them. */
export class UICollectionViewDiffableDataSource<Section = unknown, Item = unknown>
  extends DiffableDataSource<Section, Item>
  implements UICollectionViewDataSource
{
  /** Gives the headers, footers and other supplementary views. */
  supplementaryViewProvider:
    | ((view: UICollectionView, kind: string, indexPath: IndexPath) => UICollectionReusableView)
    | null = null;
  readonly #cellProvider: CellProvider<Item>;

  /** Becomes the view's `dataSource`. */
  constructor(init: { collectionView: UICollectionView; cellProvider: CellProvider<Item> }) {
    super('UICollectionView', 'collectionView', init);
    this.#cellProvider = init.cellProvider;
    init.collectionView.dataSource = this;
  }

  /** For the view: how many items a section of the snapshot has. */
  numberOfItemsInSection(_view: UICollectionView, section: number): number {
    return this[shownSnapshot].items[section]!.length;
  }

  /** For the view: asks the cell provider. */
  cellForItemAt(view: UICollectionView, indexPath: IndexPath): UICollectionViewCell {
    const item = this[shownSnapshot].items[indexPath.section]![indexPath.item]!;
    return this.#cellProvider(view, indexPath, item);
  }

  /** For the view: asks `supplementaryViewProvider`. */
  viewForSupplementaryElementOfKind(
    view: UICollectionView,
    kind: string,
    indexPath: IndexPath,
  ): UICollectionReusableView {
    const call = `The layout has a ${kind}, so UICollectionViewDiffableDataSource.supplementaryViewProvider`;
    coerce(functionType, this.supplementaryViewProvider, call);
    return this.supplementaryViewProvider!(view, kind, indexPath);
  }
}
