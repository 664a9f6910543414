import type { CGSizeLike, UIEdgeInsetsLike } from '@uikit-elements/geometry';
import type { UIScrollViewDelegate } from '@uikit-elements/scroll';
import type { IndexPath } from '../shared/index-path.js';
import type { UICollectionViewLayout } from './layout.js';
import type { UICollectionReusableView, UICollectionViewCell } from './reusable-views.js';
import type { UICollectionView } from './ui-collection-view.js';

/** Gives a collection view its counts and cells. */
export interface UICollectionViewDataSource {
  /** One, if this is left out. */
  numberOfSections?(view: UICollectionView): number;
  /** How many items a section has. */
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
  /** The items may soon be shown. */
  prefetchItemsAt(view: UICollectionView, indexPaths: IndexPath[]): void;
  /** The items are no longer on their way. */
  cancelPrefetchingForItemsAt?(view: UICollectionView, indexPaths: IndexPath[]): void;
}

/** Hears of selection, highlighting and display. Changes made by code are not told. */
export interface UICollectionViewDelegate extends UIScrollViewDelegate {
  /** Return false to keep a press from highlighting the item. */
  shouldHighlightItemAt?(view: UICollectionView, indexPath: IndexPath): boolean;
  /** A press has highlighted the item. */
  didHighlightItemAt?(view: UICollectionView, indexPath: IndexPath): void;
  /** The press has ended, or moved away. */
  didUnhighlightItemAt?(view: UICollectionView, indexPath: IndexPath): void;
  /** Return false to keep the user from selecting the item. */
  shouldSelectItemAt?(view: UICollectionView, indexPath: IndexPath): boolean;
  /** The user has selected the item. */
  didSelectItemAt?(view: UICollectionView, indexPath: IndexPath): void;
  /** Asked only with `allowsMultipleSelection`. */
  shouldDeselectItemAt?(view: UICollectionView, indexPath: IndexPath): boolean;
  /** The user has deselected the item. */
  didDeselectItemAt?(view: UICollectionView, indexPath: IndexPath): void;
  /** The cell is about to be shown. */
  willDisplayCell?(view: UICollectionView, cell: UICollectionViewCell, indexPath: IndexPath): void;
  /** The cell is no longer shown. */
  didEndDisplayingCell?(
    view: UICollectionView,
    cell: UICollectionViewCell,
    indexPath: IndexPath,
  ): void;
  /** The supplementary view is about to be shown. */
  willDisplaySupplementaryView?(
    view: UICollectionView,
    supplementaryView: UICollectionReusableView,
    kind: string,
    indexPath: IndexPath,
  ): void;
  /** The supplementary view is no longer shown. */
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
  /** A section's own `sectionInset`. */
  insetForSectionAt?: SectionQuestion<UIEdgeInsetsLike>;
  /** A section's own `minimumLineSpacing`. */
  minimumLineSpacingForSectionAt?: SectionQuestion<number>;
  /** A section's own `minimumInteritemSpacing`. */
  minimumInteritemSpacingForSectionAt?: SectionQuestion<number>;
  /** A section's own `headerReferenceSize`. */
  referenceSizeForHeaderInSection?: SectionQuestion<CGSizeLike>;
  /** A section's own `footerReferenceSize`. */
  referenceSizeForFooterInSection?: SectionQuestion<CGSizeLike>;
}

/** The user selected or deselected an item. */
export type UICollectionViewItemEvent = CustomEvent<{ indexPath: IndexPath }>;

declare global {
  interface GlobalEventHandlersEventMap {
    didselectitem: UICollectionViewItemEvent;
    diddeselectitem: UICollectionViewItemEvent;
  }
}
