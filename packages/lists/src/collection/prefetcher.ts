import { callSafely } from '@uikit-elements/element';
import type { CGRect } from '@uikit-elements/geometry';
import type { IndexPath } from '../shared/index-path.js';
import type { Arrangement } from './arrangement.js';
import { keyOf } from './tile.js';
import type { UICollectionView } from './ui-collection-view.js';

/** The share of a screen that is scrolled before looking ahead again; a design choice. */
const STEP = 1 / 8;

/** Tells the prefetch data source of the items within a screen of those that show. */
export class Prefetcher {
  readonly #view: UICollectionView;
  readonly #arrangement: Arrangement;
  #pending = new Map<string, IndexPath>();
  #port: CGRect | undefined;
  #source: object | undefined;

  constructor(view: UICollectionView, arrangement: Arrangement) {
    this.#view = view;
    this.#arrangement = arrangement;
  }

  /** The index paths that were told of no longer mean the same items. */
  forget(): void {
    this.#pending.clear();
    this.#port = undefined;
  }

  update(port: CGRect, shown: ReadonlyMap<string, unknown>): void {
    const view = this.#view;
    const source = view.prefetchDataSource;
    if (!source || !view.isPrefetchingEnabled || port.isEmpty) return;
    if (source !== this.#source) this.forget();
    this.#source = source;
    for (const key of shown.keys()) this.#pending.delete(key);
    const { width, height } = port;
    const last = this.#port;
    const [dx, dy] = last ? [port.x - last.x, port.y - last.y] : [0, 0];
    if (last && Math.abs(dx) < width * STEP && Math.abs(dy) < height * STEP) return;
    this.#port = port;
    const area = last
      ? port.union(port.offsetBy({ dx: Math.sign(dx) * width, dy: Math.sign(dy) * height }))
      : port.insetBy({ dx: -width, dy: -height });
    const distance = ({ midX, midY }: CGRect): number =>
      Math.abs(midX - port.midX) * +(width < this.#arrangement.size.width) +
      Math.abs(midY - port.midY);
    const ahead = new Map(
      this.#arrangement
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
