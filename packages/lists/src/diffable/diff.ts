import { partitionPoint } from '../shared/counts.js';
import { pathAt, type IndexPath } from '../shared/index-path.js';
import { noUpdates, type Updates } from '../shared/update-map.js';
import { contents, type NSDiffableDataSourceSnapshot } from './snapshot.js';

/** Finds the items of a snapshot that no longer changes. */
export class SnapshotIndex<Section, Item> {
  readonly sections: Section[];
  readonly items: readonly (readonly Item[])[];
  /** The number of items before each section. The last entry is the total. */
  readonly starts = [0];
  readonly #sectionIndices: Map<Section, number>;
  #positions: Map<Item, number> | undefined;

  constructor(readonly snapshot: NSDiffableDataSourceSnapshot<Section, Item>) {
    this.sections = snapshot.sectionIdentifiers;
    this.items = snapshot[contents];
    this.#sectionIndices = new Map(this.sections.map((section, index) => [section, index]));
    for (const { length } of this.items) this.starts.push(this.starts.at(-1)! + length);
  }

  indexOf(section: Section): number {
    return this.#sectionIndices.get(section) ?? -1;
  }

  /** An item's position among all the items, or -1. */
  positionOf(item: Item): number {
    if (!this.#positions) {
      const positions = (this.#positions = new Map<Item, number>());
      for (const items of this.items) for (const each of items) positions.set(each, positions.size);
    }
    return this.#positions.get(item) ?? -1;
  }

  pathOf(item: Item): IndexPath | null {
    const position = this.positionOf(item);
    return position < 0 ? null : this.pathAt(position);
  }

  pathAt(position: number): IndexPath {
    const { starts } = this;
    const section = partitionPoint(starts.length, (index) => starts[index]! <= position) - 1;
    return pathAt(section, position - starts[section]!);
  }
}

/**
 * Flags a longest increasing subsequence among the values from `low` to below `high`: these can
 * stay while the fewest others move. Patience sorting, in n log n time.
 */
function longestIncreasingRun(values: Int32Array, low: number, high: number): Uint8Array {
  const previous = new Int32Array(values.length);
  const tails = new Int32Array(values.length);
  let length = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index]!;
    if (value < low || value >= high) continue;
    const isOnward = !length || values[tails[length - 1]!]! < value;
    const pile = isOnward ? length++ : partitionPoint(length, (at) => values[tails[at]!]! < value);
    previous[index] = pile ? tails[pile - 1]! : -1;
    tails[pile] = index;
  }
  const flags = new Uint8Array(values.length);
  for (let index = length ? tails[length - 1]! : -1; index >= 0; index = previous[index]!)
    flags[index] = 1;
  return flags;
}

/** The batch that leads from one snapshot to another. */
export function diff<Section, Item>(
  old: SnapshotIndex<Section, Item>,
  fresh: SnapshotIndex<Section, Item>,
): Updates {
  const updates = noUpdates();
  const { sections, rows } = updates;
  const origins = Int32Array.from(fresh.sections, (section) => old.indexOf(section));
  const staying = longestIncreasingRun(origins, 0, old.sections.length);
  const survives = old.sections.map((section) => fresh.indexOf(section) >= 0);
  const isKept = new Uint8Array(old.starts.at(-1)!);

  origins.forEach((origin, section) => {
    // Nothing can move into or out of a section that comes or goes, so its items do so with it.
    if (origin < 0) return void sections.inserted.push(section);
    if (!staying[section]) sections.moved.push([origin, section]);
    const [items, oldItems] = [fresh.items[section]!, old.items[origin]!];
    const [start, end] = [old.starts[origin]!, old.starts[origin + 1]!];
    const positions = new Int32Array(items.length);
    for (let row = 0, next = 0; row < items.length; row++) {
      // Most items follow the one that they followed before, which saves looking them up.
      const position = items[row] === oldItems[next] ? start + next : old.positionOf(items[row]!);
      if (position >= start && position < end) next = position - start + 1;
      positions[row] = position;
    }
    const stays = longestIncreasingRun(positions, start, end);
    for (let row = 0; row < items.length; row++) {
      const position = positions[row]!;
      if (!stays[row]) {
        const from = position >= 0 && old.pathAt(position);
        if (!from || !survives[from.section]) {
          rows.inserted.push(pathAt(section, row));
          continue;
        }
        rows.moved.push([from, pathAt(section, row)]);
      }
      isKept[position] = 1;
    }
  });

  old.items.forEach(({ length }, section) => {
    if (!survives[section]) return void sections.deleted.push(section);
    for (let row = 0, start = old.starts[section]!; row < length; row++) {
      if (!isKept[start + row]) rows.deleted.push(pathAt(section, row));
    }
  });
  return updates;
}
