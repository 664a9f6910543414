import { CGRect } from '@uikit-elements/geometry';
import { PlaceKeeper, type ScrollEngine } from '@uikit-elements/scroll';
import { partitionPoint } from '../shared/counts.js';
import type { TableTiler } from './tiler.js';

/** Keeps the same row at the top of a table that is rotated, or keeps the table at its end. */
export class RowKeeper extends PlaceKeeper {
  readonly #tiler: TableTiler;

  constructor(engine: ScrollEngine, tiler: TableTiler) {
    const rectOf = (item: number): CGRect => {
      const { geometry } = tiler;
      // The table's own header comes before the first item.
      return item < 0
        ? new CGRect(0, 0, 0, geometry.top)
        : new CGRect(0, geometry.topOf(item), 0, geometry.heightOf(item));
    };
    super(engine, {
      size: () => [0, tiler.geometry.height],
      landmarks(isPast) {
        const { itemCount } = tiler.geometry;
        const item = partitionPoint(itemCount, (next) => !isPast(rectOf(next - 1))) - 1;
        return [{ rect: rectOf(item), locate: () => rectOf(item) }];
      },
      snaps: () => engine.view.isPagingEnabled,
    });
    this.#tiler = tiler;
  }

  /** Only an idle table is held here. The tiler anchors a moving one without ending its movement. */
  protected override willHold(): boolean {
    return this.engine.phase === 'idle' && !this.#tiler.targetOffset;
  }
}
