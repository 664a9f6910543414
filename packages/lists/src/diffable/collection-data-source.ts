import { coerce, functionType } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import type { UICollectionViewDataSource } from '../collection/protocols.js';
import type {
  UICollectionReusableView,
  UICollectionViewCell,
} from '../collection/reusable-views.js';
import type { UICollectionView } from '../collection/ui-collection-view.js';
import type { IndexPath } from '../shared/index-path.js';
import { DiffableDataSource, shownSnapshot, listType } from './data-source.js';

const NAME = 'UICollectionViewDiffableDataSource';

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
    checkLabels(`new ${NAME}`, init ?? null, ['collectionView', 'cellProvider']);
    const type = listType('UICollectionView');
    const list = coerce(type, init.collectionView, `new ${NAME}: collectionView`);
    coerce(functionType, init.cellProvider, `new ${NAME}: cellProvider`);
    super(NAME, list);
    this.#cellProvider = init.cellProvider;
    list.dataSource = this;
  }

  /** For the view: how many items a section of the snapshot has. */
  numberOfItemsInSection(_view: UICollectionView, section: number): number {
    return this[shownSnapshot].items[section]!.length;
  }

  /** For the view: asks the cell provider. */
  cellForItemAt(view: UICollectionView, indexPath: IndexPath): UICollectionViewCell {
    return this.#cellProvider(
      view,
      indexPath,
      this[shownSnapshot].items[indexPath.section]![indexPath.item]!,
    );
  }

  /** For the view: asks `supplementaryViewProvider`. */
  viewForSupplementaryElementOfKind(
    view: UICollectionView,
    kind: string,
    indexPath: IndexPath,
  ): UICollectionReusableView {
    coerce(
      functionType,
      this.supplementaryViewProvider,
      `The layout has a ${kind}, so ${NAME}.supplementaryViewProvider`,
    );
    return this.supplementaryViewProvider!(view, kind, indexPath);
  }
}
