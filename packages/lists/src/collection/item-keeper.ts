import { CGRect } from '@uikit-elements/geometry';
import { PlaceKeeper, scrollEngine } from '@uikit-elements/scroll';
import type { LayoutState } from './layout-state.js';
import type { UICollectionViewLayoutAttributes } from './layout-attributes.js';
import type { CollectionTiler } from './tiler.js';
import type { UICollectionView } from './ui-collection-view.js';

/** The box of some attributes without their transform, which a layout may base on the offset. */
const boxOf = ({ center, size: { width, height } }: UICollectionViewLayoutAttributes): CGRect =>
  new CGRect(center.x - width / 2, center.y - height / 2, width, height);

/** Keeps the same item, card or page in a collection view that is rotated. */
export const makeItemKeeper = (
  view: UICollectionView,
  layoutState: LayoutState,
  tiler: CollectionTiler,
): PlaceKeeper =>
  new PlaceKeeper(view[scrollEngine], {
    size: () => [layoutState.size.width, layoutState.size.height],
    // The tiles still have their old attributes, even if the layout has been invalidated.
    landmarks(isPast, visible) {
      const tile = tiler.visible(null, visible).find(({ attributes }) => isPast(boxOf(attributes)));
      if (!tile) return [];
      const { path } = tile;
      const locate = (): CGRect | null => {
        const attributes = layoutState.attributesOf(null, path);
        return attributes && boxOf(attributes);
      };
      return [{ rect: boxOf(tile.attributes), locate }];
    },
    snaps: () =>
      view.isPagingEnabled || layoutState.retargets || !!view.delegate?.scrollViewWillEndDragging,
  });
