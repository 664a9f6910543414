import {
  CGPoint,
  CGSize,
  type CGPointLike,
  type CGRect,
  type CGRectLike,
  type CGSizeLike,
} from '@uikit-elements/geometry';
import type { IndexPathLike } from '../shared/index-path.js';
import { faded, type UICollectionViewLayoutAttributes } from './layout-attributes.js';
import type { UICollectionView } from './ui-collection-view.js';

/** @internal The view that uses a layout, and how to tell it that the layout is out of date. */
export const owner = Symbol();
/** @internal The key of the method by which a layout says cheaply that a rect holds too many elements. */
export const hasMoreThan = Symbol();

/** Decides where a collection view's cells go. Subclass it, or use the flow layout. */
export class UICollectionViewLayout {
  /** @internal */
  [owner]?: { view: UICollectionView; didInvalidate(): void };

  /** The view that uses this layout. */
  get collectionView(): UICollectionView | null {
    return this[owner]?.view ?? null;
  }

  /** Override to give the size of all the content. */
  get collectionViewContentSize(): CGSizeLike {
    return CGSize.zero;
  }

  /** Has the layout prepared and applied again before the next paint or query. */
  invalidateLayout(): void {
    this[owner]?.didInvalidate();
  }

  /** Override to work the layout out. Runs after every invalidation, before any question. */
  prepare(): void {}

  /** Override to give the attributes of every cell and supplementary view that meets a rect. */
  layoutAttributesForElements(_rect: CGRectLike): UICollectionViewLayoutAttributes[] | null {
    return null;
  }

  /** @internal Whether a rect is known to hold over `limit` elements, without making their attributes. */
  [hasMoreThan](_limit: number, _rect: CGRect): boolean {
    return false;
  }

  /** Override to give one item's attributes. */
  layoutAttributesForItem(_indexPath: IndexPathLike): UICollectionViewLayoutAttributes | null {
    return null;
  }

  /** Override to give one supplementary view's attributes. */
  layoutAttributesForSupplementaryView(
    _kind: string,
    _indexPath: IndexPathLike,
  ): UICollectionViewLayoutAttributes | null {
    return null;
  }

  /** Override to have `prepare` run again as the view scrolls. A change of size always does. */
  shouldInvalidateLayout(_newBounds: CGRect): boolean {
    return false;
  }

  /** Override to choose where a drag comes to rest. `velocity` is in points per millisecond. */
  targetContentOffset(proposed: CGPoint, _velocity: CGPoint): CGPointLike {
    return CGPoint.from(proposed);
  }

  /** What an inserted item animates from: its own place, transparent. */
  initialLayoutAttributesForAppearingItem(
    indexPath: IndexPathLike,
  ): UICollectionViewLayoutAttributes | null {
    const attributes = this.layoutAttributesForItem(indexPath);
    return attributes && faded(attributes);
  }

  /** What a deleted item animates to. Asked while the layout still has the item. */
  finalLayoutAttributesForDisappearingItem(
    indexPath: IndexPathLike,
  ): UICollectionViewLayoutAttributes | null {
    const attributes = this.layoutAttributesForItem(indexPath);
    return attributes && faded(attributes);
  }
}
