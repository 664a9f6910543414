import { pathAt, type IndexPath } from '../index-path.js';
import { noUpdates, resolveUpdates, type UpdateMap, type Updates } from '../updates.js';
import type { Arrangement } from './arrangement.js';
import type { Selection } from './selection.js';
import { keyOf } from './tile.js';
import type { Tiler } from './tiler.js';
import { transition, type Change } from './transition.js';
import type { UICollectionView } from './ui-collection-view.js';

/** Gathers a collection view's updates, checks them against the data source and carries them out. */
export class Batcher {
  readonly #view: UICollectionView;
  readonly #arrangement: Arrangement;
  readonly #tiler: Tiler;
  readonly #selection: Selection;
  #open: { updates: Updates; reconfigured: IndexPath[]; done: Promise<boolean> } | undefined;

  constructor(
    view: UICollectionView,
    arrangement: Arrangement,
    tiler: Tiler,
    selection: Selection,
  ) {
    this.#view = view;
    this.#arrangement = arrangement;
    this.#tiler = tiler;
    this.#selection = selection;
  }

  /** Throws if the view is in the middle of asking for cells. */
  requireRest(call: string): void {
    if (!this.#tiler.isBusy) return;
    throw new TypeError(
      `${call} cannot be called while the view is asking its data source or layout. Call it afterwards, as from queueMicrotask.`,
    );
  }

  get isOpen(): boolean {
    return !!this.#open;
  }

  /** Starts over with new counts; with none, they are asked for when next needed. */
  reload(counts?: Uint32Array): void {
    this.#selection.remap(() => null);
    this.#tiler.reloadAll();
    this.#arrangement.setCounts(counts);
  }

  /** Runs `gather` in the batch that is open, or in one of its own. */
  run(
    call: string,
    gather: (updates: Updates, reconfigured: IndexPath[]) => void,
    isAnimated: boolean,
  ): Promise<boolean> {
    if (this.#open) {
      gather(this.#open.updates, this.#open.reconfigured);
      return this.#open.done;
    }
    this.requireRest(call);
    const arrangement = this.#arrangement;
    const [updates, reconfigured] = [noUpdates(), [] as IndexPath[]];
    const before = arrangement.isCounted ? arrangement.counts : undefined;
    let finish!: (result: boolean | Promise<boolean>) => void;
    const done = new Promise<boolean>((resolve) => (finish = resolve));
    this.#open = { updates, reconfigured, done };
    try {
      gather(updates, reconfigured);
      const after = arrangement.readCounts(call);
      // With no counts from before, or a reload in between, there is nothing to update from.
      if (!before || !arrangement.isCounted || arrangement.counts !== before) {
        this.reload(after);
        finish(true);
        return done;
      }
      const map = resolveUpdates(call, updates, before, after);
      this.#open = undefined;
      finish(this.animate(this.#changeFor(updates, reconfigured, map, after), isAnimated));
      return done;
    } catch (error) {
      finish(false);
      if (before && !this.#hasCounts(before)) this.reload();
      throw error;
    } finally {
      this.#open = undefined;
    }
  }

  animate(change: Change, isAnimated: boolean): Promise<boolean> {
    let done!: Promise<boolean>;
    this.#tiler.exclusively(() => {
      done = transition(this.#view, this.#arrangement, this.#tiler, change, isAnimated);
    });
    return done;
  }

  /** Whether the data source still agrees with `counts`. One that fails is no reason to reload. */
  #hasCounts(counts: Uint32Array): boolean {
    try {
      return this.#arrangement.readCounts('').join() === counts.join();
    } catch {
      return true;
    }
  }

  #changeFor(
    updates: Updates,
    reconfigured: IndexPath[],
    map: UpdateMap,
    after: Uint32Array,
  ): Change {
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
    const moved = new Set(
      rows.moved
        .map(([from]) => from)
        .filter((path) => tiles.has(keyOf(null, path)))
        .map(String),
    );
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
        this.#arrangement.setCounts(after);
      },
    };
  }
}
