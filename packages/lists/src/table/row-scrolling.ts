import { scrollEngine } from '@uikit-elements/scroll';
import type { IndexPath } from '../shared/index-path.js';
import type { UITableViewScrollPosition } from './protocols.js';
import type { TableTiler } from './tiler.js';
import type { UITableView } from './ui-table-view.js';

/** Lands on a row whose place is known only once it and its neighbours have been measured. */
export class RowScroller {
  readonly #table: UITableView;
  readonly #tiler: TableTiler;
  /** Called with each offset while the tiler has a `targetOffset`. Returning false clears that. */
  #keepsSteering?: (y: number) => boolean;

  constructor(table: UITableView, tiler: TableTiler) {
    this.#table = table;
    this.#tiler = tiler;
  }

  didScroll(y: number): void {
    const tiler = this.#tiler;
    if (tiler.targetOffset && !tiler.isBusy && !this.#keepsSteering!(y)) tiler.targetOffset = null;
  }

  async scrollTo(
    path: IndexPath,
    position: UITableViewScrollPosition,
    isAnimated: boolean,
  ): Promise<boolean> {
    const table = this.#table;
    const tiler = this.#tiler;
    const engine = table[scrollEngine];
    tiler.measureBounds();
    const [x, from] = engine.offset;
    const target = (): number => this.#offsetFor(path, position, from);
    tiler.targetOffset = null;
    void table.setContentOffset([x, from]);
    const estimate = target();
    // No cell can be asked for now, and the update to come will renumber the rows.
    if (tiler.isSuspended) return table.setContentOffset([x, estimate], { animated: isAnimated });
    if (isAnimated && tiler.viewportHeight && Math.abs(estimate - from) >= 1) {
      // The engine animates towards the estimate, and the table scales that path to the measured place.
      let progress = 0;
      const arrival = engine.animateTo([x, estimate]);
      const { epoch } = engine;
      const steer = (tiler.targetOffset = (): number =>
        progress === 1 ? target() : Math.round(from + (target() - from) * progress));
      this.#keepsSteering = (y) => {
        progress = Math.abs(y - estimate) < 1 ? 1 : (y - from) / (estimate - from);
        return engine.epoch === epoch;
      };
      const hasArrived = await arrival;
      if (tiler.targetOffset !== steer) return false;
      tiler.targetOffset = null;
      if (!hasArrived) return false;
      // The delegate may have scrolled on when it heard of the end.
      if (engine.phase !== 'idle' || Math.abs(engine.offset[1] - target()) >= 1) return true;
    }
    this.#hold(target);
    return true;
  }

  /** The one of `paths` that is nearest to the middle of the bounds. */
  nearestOf(paths: IndexPath[]): IndexPath | undefined {
    const { geometry } = this.#tiler;
    const { midY } = this.#table.bounds;
    const distance = (path: IndexPath): number =>
      Math.abs(geometry.topOf(geometry.itemOf(path)) - midY);
    return paths.sort((a, b) => distance(a) - distance(b))[0];
  }

  /** Holds the offset on the row through the next frame, in which self-sizing cells get their size. */
  #hold(target: () => number): void {
    const tiler = this.#tiler;
    let isTimed = false;
    const steer = (tiler.targetOffset = (): number => {
      if (!isTimed)
        requestAnimationFrame(() =>
          requestAnimationFrame(() => tiler.targetOffset === steer && (tiler.targetOffset = null)),
        );
      isTimed = true;
      return target();
    });
    this.#keepsSteering = () => !tiler.viewportHeight;
    tiler.tile();
  }

  #offsetFor(path: IndexPath, position: UITableViewScrollPosition, from: number): number {
    const tiler = this.#tiler;
    const { geometry, viewportHeight, insetTop, scrolledTop, insetBottom } = tiler;
    const item = geometry.itemOf(path);
    const covered = (edge: number): number =>
      this.#table.tableStyle === 'plain' && geometry.edgeKinds[edge]
        ? geometry.edges.lengthOf(edge) - (edge % 2 ? 0 : geometry.headerPadding)
        : 0;
    const start = geometry.topOf(item) - covered(2 * path.section);
    // Scrolling to the first row does not collapse a large title.
    const top = start - (path.section || path.row ? scrolledTop : insetTop);
    const bottom =
      geometry.topOf(item + 1) + insetBottom + covered(2 * path.section + 1) - viewportHeight;
    const center = (geometry.topOf(item) + geometry.topOf(item + 1)) / 2;
    const middle = center - (scrolledTop - insetBottom + viewportHeight) / 2;
    return tiler.clampOffset(
      { top, bottom, middle, none: Math.min(Math.max(from, bottom), top) }[position],
    );
  }
}
