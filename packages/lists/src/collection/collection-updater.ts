import { callSafely } from '@uikit-elements/element';
import type { Batch } from '../shared/batch.js';
import { readCounts } from '../shared/counts.js';
import { pathAt } from '../shared/index-path.js';
import { ListUpdater } from '../shared/list-updater.js';
import type { MethodCall } from '../shared/method-call.js';
import type { UpdateMap } from '../shared/update-map.js';
import type { LayoutState } from './layout-state.js';
import type { ItemSelection } from './selection.js';
import { keyOf } from './tile.js';
import type { CollectionTiler } from './tiler.js';
import { transition, type Change } from './transition.js';
import type { UICollectionView } from './ui-collection-view.js';

const SAME_ITEMS: Omit<Change, 'commit'> = {
  newPath: (old) => old,
  isInserted: () => false,
  isMoved: () => false,
};

/** Carries out a collection view's reloads, updates and changes of layout. */
export class CollectionUpdater extends ListUpdater {
  readonly #view: UICollectionView;
  readonly #layoutState: LayoutState;
  readonly #tiler: CollectionTiler;
  readonly #selection: ItemSelection;

  constructor(
    view: UICollectionView,
    layoutState: LayoutState,
    tiler: CollectionTiler,
    selection: ItemSelection,
  ) {
    super(view, tiler, (call) => readCounts(call, view, 'numberOfItemsInSection'));
    this.#view = view;
    this.#layoutState = layoutState;
    this.#tiler = tiler;
    this.#selection = selection;
  }

  override didChangeDataSource(): void {
    super.didChangeDataSource();
    // User code may query the layout before the view has reloaded.
    callSafely(this.#layoutState.layout, 'invalidateLayout');
  }

  didScroll(): void {
    if (!this.isIdle || !this.#view.window) return;
    const layoutState = this.#layoutState;
    this.applyPending();
    if (callSafely(layoutState.layout, 'shouldInvalidateLayout', layoutState.viewport))
      layoutState.isPrepared = false;
    this.#tiler.update(false);
  }

  setLayout(call: MethodCall, given: unknown): Promise<boolean> {
    const layoutState = this.#layoutState;
    const layout = layoutState.check(call.name, given);
    const complete = call.completion();
    if (this.#tiler.isBusy) {
      throw new TypeError(
        `${call.name} cannot be called while the view is asking its data source or layout. Call it afterwards, as in queueMicrotask.`,
      );
    }
    const commit = (): void => layoutState.use(layout);
    if (layout !== layoutState.layout) {
      this.applyPending();
      this.#tiler.keeper.check();
      // In a batch no cell can be asked for, and its own transition will move them all.
      if (!this.#tiler.isSuspended && this.#tiler.tiles.size)
        return this.#animate({ ...SAME_ITEMS, commit }, call.isAnimated).then(complete);
      commit();
    }
    return Promise.resolve(true).then(complete);
  }

  protected get loadedCounts(): Uint32Array {
    return this.#layoutState.counts;
  }

  protected load(counts: Uint32Array): void {
    this.#selection.remap(() => null);
    this.#tiler.reloadAll();
    this.#layoutState.setCounts(counts);
  }

  protected update(batch: Batch, map: UpdateMap, counts: Uint32Array): Promise<boolean> {
    return this.#animate(this.#changeFor(batch, map, counts), batch.isAnimated);
  }

  protected tile(): void {
    this.#tiler.update();
  }

  #animate(change: Change, isAnimated: boolean): Promise<boolean> {
    const tiler = this.#tiler;
    return tiler.exclusively(() =>
      transition(this.#view, this.#layoutState, tiler, change, isAnimated),
    );
  }

  #changeFor({ updates, reconfigured }: Batch, map: UpdateMap, after: Uint32Array): Change {
    const { tiles } = this.#tiler;
    const { sections, rows } = updates;
    const reloadedSections = new Set(sections.reloaded);
    for (const path of reconfigured) {
      const tile = tiles.get(keyOf(null, path));
      if (tile) tile.staleness ??= 'reconfigure';
    }
    for (const tile of tiles.values()) {
      const isReloaded =
        tile.kind === null ? map.isReloaded(tile.path) : reloadedSections.has(tile.path.section);
      if (isReloaded) tile.staleness = 'reload';
    }
    const movedSections = new Set(sections.moved.map(([from]) => from));
    const movedPaths = rows.moved.map(([from]) => from);
    const moved = new Set(movedPaths.filter((path) => tiles.has(keyOf(null, path))).map(String));
    return {
      newPath(old, kind) {
        if (kind === null) return map.newPath(old);
        const section = map.newSection(old.section);
        return section === null ? null : pathAt(section, old.item);
      },
      isInserted: (path) => !map.oldPath(path),
      isMoved: (old) => movedSections.has(old.section) || moved.has(old.toString()),
      commit: () => {
        this.#selection.remap((old) => (map.isReloaded(old) ? null : map.newPath(old)));
        this.#layoutState.setCounts(after);
      },
    };
  }
}
