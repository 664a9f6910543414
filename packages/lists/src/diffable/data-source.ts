import {
  booleanType,
  countType,
  functionType,
  guarded,
  instanceType,
  isKindOf,
  typeWhere,
} from '@uikit-elements/element';
import type { Batch } from '../shared/batch.js';
import type { IndexPath, IndexPathLike } from '../shared/index-path.js';
import { listUpdater, type ListUpdater } from '../shared/list-updater.js';
import { MethodCall } from '../shared/method-call.js';
import type { UITableViewRowAnimation } from '../table/protocols.js';
import { SnapshotIndex, diff } from './diff.js';
import { NSDiffableDataSourceSnapshot, unmarkedCopy } from './snapshot.js';

/** @internal What a data source shows now. */
export const shownSnapshot = Symbol();
/** @internal How a table's rows come and go. */
export const rowAnimation = Symbol();

/** A table or a collection view, as far as a data source needs to know it. */
interface List {
  readonly dataSource: unknown;
  readonly [listUpdater]: ListUpdater;
  reloadData(): void;
}

const snapshotType = /* @__PURE__ */ instanceType(
  NSDiffableDataSourceSnapshot,
  'an NSDiffableDataSourceSnapshot',
);

/** What the diffable data sources of tables and collection views have in common. */
export abstract class DiffableDataSource<Section, Item> {
  /** @internal */
  [shownSnapshot] = new SnapshotIndex(new NSDiffableDataSourceSnapshot<Section, Item>());
  /** @internal */
  [rowAnimation]?: UITableViewRowAnimation;
  readonly #name: string;
  readonly #list: List;

  /** @internal Checks `init`. The list is known by its class's name, so that it need not be bundled. */
  constructor(kind: 'UITableView' | 'UICollectionView', label: string, init: object) {
    this.#name = `${kind}DiffableDataSource`;
    const call = new MethodCall(`new ${this.#name}`, init, [label, 'cellProvider']);
    const listType = typeWhere<List>(`a ${kind}`, (value) => isKindOf(value, kind));
    this.#list = call.read(label, listType);
    call.read('cellProvider', functionType);
  }

  /** A copy of what is shown, to change and apply. */
  snapshot(): NSDiffableDataSourceSnapshot<Section, Item> {
    return this[shownSnapshot].snapshot[unmarkedCopy]();
  }

  /** Shows a copy of a snapshot, changing only what differs: animated, unless told otherwise. */
  apply(
    snapshot: NSDiffableDataSourceSnapshot<Section, Item>,
    options?: { animatingDifferences?: boolean; completion?: (() => void) | null },
  ): Promise<void> {
    return this.#show('apply', snapshot, options, ['animatingDifferences'], (call, fresh) => {
      const isAnimated = call.read('animatingDifferences', booleanType, true);
      return this.#list[listUpdater].perform(call.name, (batch) => {
        // The old snapshot is read only now: a table lays out first, and its delegate may apply another.
        const old = this[shownSnapshot];
        this[shownSnapshot] = fresh;
        batch.isAnimated &&= isAnimated;
        batch.include(diff(old, fresh), this[rowAnimation]);
        this.#addMarked(batch, snapshot, old);
      });
    });
  }

  /** Shows a copy of a snapshot by reloading the list, with no diff and no animation. */
  applySnapshotUsingReloadData(
    snapshot: NSDiffableDataSourceSnapshot<Section, Item>,
    options?: { completion?: (() => void) | null },
  ): Promise<void> {
    return this.#show('applySnapshotUsingReloadData', snapshot, options, [], (_call, fresh) => {
      this[shownSnapshot] = fresh;
      return Promise.resolve(this.#list.reloadData());
    });
  }

  /** The item at an index path, or null. */
  itemIdentifier(options: { for: IndexPathLike }): Item | null {
    const { section, row } = this.#call('itemIdentifier', options, 'for').path('for');
    return this[shownSnapshot].items[section]?.[row] ?? null;
  }

  /** Where an item is, or null. */
  indexPath(options: { for: Item }): IndexPath | null {
    this.#call('indexPath', options, 'for');
    return this[shownSnapshot].pathOf(options.for);
  }

  /** The section at an index, or null. */
  sectionIdentifier(options: { for: number }): Section | null {
    const index = this.#call('sectionIdentifier', options, 'for').read('for', countType);
    return this[shownSnapshot].sections[index] ?? null;
  }

  /** A section's index, or null. */
  index(options: { for: Section }): number | null {
    this.#call('index', options, 'for');
    const index = this[shownSnapshot].indexOf(options.for);
    return index < 0 ? null : index;
  }

  /** For the list: how many sections the snapshot has. */
  numberOfSections(): number {
    return this[shownSnapshot].sections.length;
  }

  /** Adds the snapshot's reloads and reconfigurations by their old places, except for inserted items. */
  #addMarked(
    batch: Batch,
    snapshot: NSDiffableDataSourceSnapshot<Section, Item>,
    old: SnapshotIndex<Section, Item>,
  ): void {
    const { [shownSnapshot]: fresh, [rowAnimation]: style } = this;
    const oldPaths = (items: Item[]): IndexPath[] =>
      items.flatMap((item) => {
        const from = old.pathOf(item);
        const isKept =
          from &&
          fresh.indexOf(old.sections[from.section]!) >= 0 &&
          old.indexOf(fresh.sections[fresh.pathOf(item)!.section]!) >= 0;
        return isKept ? [from] : [];
      });
    const sections = snapshot.reloadedSectionIdentifiers.map((section) => old.indexOf(section));
    const keptSections = sections.filter((index) => index >= 0);
    batch.addSections('reloaded', keptSections, style);
    batch.addRows('reloaded', oldPaths(snapshot.reloadedItemIdentifiers), style);
    batch.reconfigure(oldPaths(snapshot.reconfiguredItemIdentifiers));
  }

  #call(method: string, options: object, ...labels: string[]): MethodCall {
    return new MethodCall(`${this.#name}.${method}`, options, labels);
  }

  #show(
    method: string,
    snapshot: NSDiffableDataSourceSnapshot<Section, Item>,
    options: object = {},
    labels: string[],
    change: (call: MethodCall, fresh: SnapshotIndex<Section, Item>) => Promise<unknown>,
  ): Promise<void> {
    const call = this.#call(method, options, ...labels, 'completion');
    call.argument(snapshotType, snapshot);
    const completion = call.read('completion', functionType, () => {});
    const [old, fresh] = [this[shownSnapshot], new SnapshotIndex(snapshot[unmarkedCopy]())];
    let done: Promise<unknown> = Promise.resolve();
    try {
      if (this.#list.dataSource === this) done = change(call, fresh);
      else this[shownSnapshot] = fresh;
    } catch (error) {
      this[shownSnapshot] = old;
      throw error;
    }
    return done.then(() => guarded(() => void completion()));
  }
}
