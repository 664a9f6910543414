import { optionSetType } from '@uikit-elements/element';
import { clamp, type CGRect } from '@uikit-elements/geometry';
import { perAxis, scrollEngine, scrolledInsets, type Vector } from '@uikit-elements/scroll';
import type { UICollectionView } from './ui-collection-view.js';

/** The start, middle and end of each axis. */
const POSITIONS = [
  ['left', 'centeredHorizontally', 'right'],
  ['top', 'centeredVertically', 'bottom'],
] as const;

/** Where on screen an item is to end up. */
export type UICollectionViewScrollPosition = (typeof POSITIONS)[number][number];

export const positionsType = /* @__PURE__ */ optionSetType(...POSITIONS.flat());

/** The offset that puts a frame at `positions`. Along an axis with none it moves the least. */
export function offsetFor(
  call: string,
  view: UICollectionView,
  frame: CGRect,
  positions: readonly UICollectionViewScrollPosition[],
  // Scrolling to the first line does not collapse a large title.
  inset = frame.minY > 0 ? scrolledInsets(view) : view.adjustedContentInset,
): Vector {
  const engine = view[scrollEngine];
  const spans = engine.spans();
  return perAxis((axis) => {
    const named: readonly string[] = POSITIONS[axis];
    const [position, other] = positions.filter((each) => named.includes(each));
    if (other)
      throw new RangeError(
        `${call}: ${position} and ${other} exclude each other. Give one position for each axis.`,
      );
    const { min, max, length } = spans[axis];
    const atStart = axis ? frame.minY - inset.top : frame.minX - inset.left;
    const atEnd = (axis ? frame.maxY + inset.bottom : frame.maxX + inset.right) - length;
    const wanted = position
      ? atStart + ((atEnd - atStart) * named.indexOf(position)) / 2
      : Math.min(Math.max(engine.offset[axis], atEnd), atStart);
    return clamp(wanted, min, max);
  });
}
