import {
  booleanType,
  coerce,
  countType,
  functionType,
  guarded,
  isKindOf,
  typeWhere,
  type LibraryClasses,
  type ValueType,
} from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import type { Batch } from '../shared/batch.js';
import { IndexPath, type IndexPathLike } from '../shared/index-path.js';
import type { UITableViewRowAnimation } from '../table/protocols.js';
import { listUpdater, type ListUpdater } from '../shared/list-updater.js';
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

/** @internal Reads a list by the name of its class, which a data source then need not bundle. */
export const listType = <Name extends 'UITableView' | 'UICollectionView'>(
  name: Name,
): ValueType<LibraryClasses[Name]> => typeWhere(`a ${name}`, (value) => isKindOf(value, name));

const snapshotType = /* @__PURE__ */ typeWhere(
  'an NSDiffableDataSourceSnapshot',
  (value) => value instanceof NSDiffableDataSourceSnapshot,
);

/** What the diffable data sources of tables and collection views have in common. */
export abstract class DiffableDataSource<Section, Item> {
  /** @internal */
  [shownSnapshot] = new SnapshotIndex(new NSDiffableDataSourceSnapshot<Section, Item>());
  /** @internal */
  [rowAnimation]?: UITableViewRowAnimation;
  readonly #name: string;
  readonly #list: List;

  /** @internal */
  constructor(name: string, list: List) {
    this.#name = name;
    this.#list = list;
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
      const isAnimated = coerce(
        booleanType,
        options?.animatingDifferences ?? true,
        `${call}: animatingDifferences`,
      );
      return this.#list[listUpdater].perform(call, (batch) => {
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
    const call = this.#checkForLabel('itemIdentifier', options);
    const { section, row } = IndexPath.from(options.for, call);
    return this[shownSnapshot].items[section]?.[row] ?? null;
  }

  /** Where an item is, or null. */
  indexPath(options: { for: Item }): IndexPath | null {
    this.#checkForLabel('indexPath', options);
    return this[shownSnapshot].pathOf(options.for);
  }

  /** The section at an index, or null. */
  sectionIdentifier(options: { for: number }): Section | null {
    const call = this.#checkForLabel('sectionIdentifier', options);
    return this[shownSnapshot].sections[coerce(countType, options.for, `${call}: for`)] ?? null;
  }

  /** A section's index, or null. */
  index(options: { for: Section }): number | null {
    this.#checkForLabel('index', options);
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
    batch.addSections(
      'reloaded',
      sections.filter((index) => index >= 0),
      style,
    );
    batch.addRows('reloaded', oldPaths(snapshot.reloadedItemIdentifiers), style);
    batch.reconfigure(oldPaths(snapshot.reconfiguredItemIdentifiers));
  }

  #checkForLabel(method: string, options: object): string {
    const call = `${this.#name}.${method}`;
    checkLabels(call, options ?? null, ['for']);
    return call;
  }

  #show(
    method: string,
    snapshot: NSDiffableDataSourceSnapshot<Section, Item>,
    options: { completion?: (() => void) | null } | undefined,
    labels: string[],
    change: (call: string, fresh: SnapshotIndex<Section, Item>) => Promise<unknown>,
  ): Promise<void> {
    const call = `${this.#name}.${method}`;
    coerce(snapshotType, snapshot, `${call}'s argument`);
    checkLabels(call, options, [...labels, 'completion']);
    const completion = options?.completion;
    if (completion != null) coerce(functionType, completion, `${call}: completion`);
    const [old, fresh] = [this[shownSnapshot], new SnapshotIndex(snapshot[unmarkedCopy]())];
    let done: Promise<unknown> = Promise.resolve();
    try {
      if (this.#list.dataSource === this) done = change(call, fresh);
      else this[shownSnapshot] = fresh;
    } catch (error) {
      this[shownSnapshot] = old;
      throw error;
    }
    return done.then(() => guarded(() => void completion?.()));
  }
}
