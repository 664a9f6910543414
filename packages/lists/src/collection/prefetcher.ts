import { callSafely } from '@uikit-elements/element';
import type { CGRect } from '@uikit-elements/geometry';
import type { IndexPath } from '../shared/index-path.js';
import type { LayoutState } from './layout-state.js';
import { keyOf } from './tile.js';
import type { UICollectionView } from './ui-collection-view.js';

/** The share of a screen that is scrolled before looking ahead again; a design choice. */
const STEP = 1 / 8;

/** Tells the prefetch data source of the items within a screen of those that show. */
export class Prefetcher {
  readonly #view: UICollectionView;
  readonly #layoutState: LayoutState;
  #pending = new Map<string, IndexPath>();
  #viewport: CGRect | undefined;
  #source: object | undefined;

  constructor(view: UICollectionView, layoutState: LayoutState) {
    this.#view = view;
    this.#layoutState = layoutState;
  }

  /** Forgets what was prefetched, since the index paths no longer mean the same items. */
  forget(): void {
    this.#pending.clear();
    this.#viewport = undefined;
  }

  update(viewport: CGRect, shown: ReadonlyMap<string, unknown>): void {
    const view = this.#view;
    const source = view.prefetchDataSource;
    if (!source || !view.isPrefetchingEnabled || viewport.isEmpty) return;
    if (source !== this.#source) this.forget();
    this.#source = source;
    for (const key of shown.keys()) this.#pending.delete(key);
    const { width, height } = viewport;
    const last = this.#viewport;
    const [dx, dy] = last ? [viewport.x - last.x, viewport.y - last.y] : [0, 0];
    if (last && Math.abs(dx) < width * STEP && Math.abs(dy) < height * STEP) return;
    this.#viewport = viewport;
    const area = last
      ? viewport.union(viewport.offsetBy({ dx: Math.sign(dx) * width, dy: Math.sign(dy) * height }))
      : viewport.insetBy({ dx: -width, dy: -height });
    const scrollsSideways = width < this.#layoutState.size.width;
    const distance = ({ midX, midY }: CGRect): number =>
      (scrollsSideways ? Math.abs(midX - viewport.midX) : 0) + Math.abs(midY - viewport.midY);
    const ahead = new Map(
      this.#layoutState
        .cellsIn(area)
        .sort((a, b) => distance(a.frame) - distance(b.frame))
        .map(({ indexPath }) => [keyOf(null, indexPath), indexPath] as const)
        .filter(([key]) => !shown.has(key)),
    );
    const only = (these: typeof ahead, notThose: typeof ahead): IndexPath[] =>
      [...these].filter(([key]) => !notThose.has(key)).map(([, path]) => path);
    const [added, dropped] = [only(ahead, this.#pending), only(this.#pending, ahead)];
    this.#pending = ahead;
    if (dropped.length) callSafely(source, 'cancelPrefetchingForItemsAt', view, dropped);
    if (added.length) callSafely(source, 'prefetchItemsAt', view, added);
  }
}
