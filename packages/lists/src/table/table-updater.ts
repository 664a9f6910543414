import type { Batch } from '../shared/batch.js';
import { areSameCounts, readCounts } from '../shared/counts.js';
import type { IndexPath } from '../shared/index-path.js';
import { ListUpdater } from '../shared/list-updater.js';
import type { UpdateMap } from '../shared/update-map.js';
import { buildGeometry } from './heights.js';
import type { TableGeometry } from './table-geometry.js';
import type { TableTiler } from './tiler.js';
import { transition } from './transition.js';
import type { UITableView } from './ui-table-view.js';

const UNCHANGED = {
  newPath: (path: IndexPath) => path,
  newSection: (section: number) => section,
  oldSection: (section: number) => section,
};

/** Gives a table a new geometry at each reload and update. */
export class TableUpdater extends ListUpdater {
  readonly #table: UITableView;
  readonly #tiler: TableTiler;
  #isRefreshDue = false;

  constructor(table: UITableView, tiler: TableTiler) {
    super(table, tiler, (call) => readCounts(call, table, 'numberOfRowsInSection'));
    this.#table = table;
    this.#tiler = tiler;
  }

  /** The geometry, after any pending reload, update or refresh. */
  get geometry(): TableGeometry {
    this.applyPending();
    return this.#tiler.geometry;
  }

  /** Has heights and views asked for again by the next layout. The counts and the selection stay. */
  setNeedsRefresh(): void {
    this.#isRefreshDue = true;
    this.#table.setNeedsLayout();
  }

  override applyPending(): void {
    super.applyPending();
    if (this.#isRefreshDue && this.isIdle) this.#rebuild(this.loadedCounts, false);
  }

  /** As in UIKit, a table first loads what the batch is to start from. */
  override begin(call: string): Batch {
    this.layOut();
    return super.begin(call);
  }

  protected get loadedCounts(): Uint32Array {
    return this.#tiler.geometry.counts;
  }

  protected load(counts: Uint32Array): void {
    this.#rebuild(counts, true);
  }

  protected update(batch: Batch, map: UpdateMap, counts: Uint32Array): Promise<boolean> {
    const table = this.#table;
    const tiler = this.#tiler;
    const geometry = tiler.exclusively(() => buildGeometry(table, counts, tiler.geometry, map));
    return transition(table, tiler, batch, map, geometry);
  }

  protected tile(): void {
    this.#tiler.measureBounds();
    this.#tiler.tile();
  }

  #rebuild(counts: Uint32Array, isReload: boolean): void {
    const tiler = this.#tiler;
    const old = tiler.geometry;
    this.#isRefreshDue = false;
    tiler.exclusively(() => {
      const geometry = buildGeometry(this.#table, counts, old, UNCHANGED);
      const itemFor = old.itemsIn(geometry, UNCHANGED.newPath, UNCHANGED.newSection);
      // A `scrollToRow` from before the table was shown still applies, if the counts are the same.
      if (tiler.viewportHeight || !areSameCounts(counts, old.counts)) tiler.targetOffset = null;
      for (const tile of tiler.tiles) tile.staleness = 'reload';
      for (const observer of tiler.observers) observer.didChangeData?.(itemFor, isReload, geometry);
      tiler.setGeometry(geometry, itemFor, () => true);
      tiler.source.flush();
    });
    this.#table.setNeedsLayout();
  }
}
