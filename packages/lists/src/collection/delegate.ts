import type { CGSizeLike, UIEdgeInsetsLike } from '@uikit-elements/geometry';
import type { UIScrollViewDelegate } from '@uikit-elements/scroll';
import type { IndexPath } from '../index-path.js';
import type { UICollectionViewLayout } from './layout.js';
import type { UICollectionReusableView, UICollectionViewCell } from './reusable-views.js';
import type { UICollectionView } from './ui-collection-view.js';

/** Gives a collection view its counts and cells. */
export interface UICollectionViewDataSource {
  /** One, if this is left out. */
  numberOfSections?(view: UICollectionView): number;
  numberOfItemsInSection(view: UICollectionView, section: number): number;
  /** Dequeue the cell from the view. */
  cellForItemAt(view: UICollectionView, indexPath: IndexPath): UICollectionViewCell;
  /** Needed if the layout has headers, footers or other supplementary views. */
  viewForSupplementaryElementOfKind?(
    view: UICollectionView,
    kind: string,
    indexPath: IndexPath,
  ): UICollectionReusableView;
}

/** Hears which items are a screen away, in time to load what they show. */
export interface UICollectionViewDataSourcePrefetching {
  prefetchItemsAt(view: UICollectionView, indexPaths: IndexPath[]): void;
  /** The items are no longer on their way. */
  cancelPrefetchingForItemsAt?(view: UICollectionView, indexPaths: IndexPath[]): void;
}

/** Hears of selection, highlighting and display. Changes made by code are not told. */
export interface UICollectionViewDelegate extends UIScrollViewDelegate {
  shouldHighlightItemAt?(view: UICollectionView, indexPath: IndexPath): boolean;
  didHighlightItemAt?(view: UICollectionView, indexPath: IndexPath): void;
  didUnhighlightItemAt?(view: UICollectionView, indexPath: IndexPath): void;
  shouldSelectItemAt?(view: UICollectionView, indexPath: IndexPath): boolean;
  didSelectItemAt?(view: UICollectionView, indexPath: IndexPath): void;
  /** Asked only with `allowsMultipleSelection`. */
  shouldDeselectItemAt?(view: UICollectionView, indexPath: IndexPath): boolean;
  didDeselectItemAt?(view: UICollectionView, indexPath: IndexPath): void;
  willDisplayCell?(view: UICollectionView, cell: UICollectionViewCell, indexPath: IndexPath): void;
  didEndDisplayingCell?(
    view: UICollectionView,
    cell: UICollectionViewCell,
    indexPath: IndexPath,
  ): void;
  willDisplaySupplementaryView?(
    view: UICollectionView,
    supplementaryView: UICollectionReusableView,
    kind: string,
    indexPath: IndexPath,
  ): void;
  didEndDisplayingSupplementaryView?(
    view: UICollectionView,
    supplementaryView: UICollectionReusableView,
    kind: string,
    indexPath: IndexPath,
  ): void;
}

type SectionQuestion<Answer> = (
  view: UICollectionView,
  layout: UICollectionViewLayout,
  section: number,
) => Answer;

/** Overrides a flow layout's properties for one item or section. */
export interface UICollectionViewDelegateFlowLayout extends UICollectionViewDelegate {
  /** Asked for every item at each invalidation. Leave it out if `itemSize` will do. */
  sizeForItemAt?(
    view: UICollectionView,
    layout: UICollectionViewLayout,
    indexPath: IndexPath,
  ): CGSizeLike;
  insetForSectionAt?: SectionQuestion<UIEdgeInsetsLike>;
  minimumLineSpacingForSectionAt?: SectionQuestion<number>;
  minimumInteritemSpacingForSectionAt?: SectionQuestion<number>;
  referenceSizeForHeaderInSection?: SectionQuestion<CGSizeLike>;
  referenceSizeForFooterInSection?: SectionQuestion<CGSizeLike>;
}
