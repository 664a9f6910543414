import { checkPath, checkSection, partitionPoint, type Counts } from './counts.js';
import { pathAt, type IndexPath } from './index-path.js';

/** Changes to sections or to rows. Inserts and the ends of moves count after the update, all else before. */
export interface Changes<Place> {
  deleted: Place[];
  inserted: Place[];
  reloaded: Place[];
  moved: [from: Place, to: Place][];
}

/** What a batch has been asked to do. */
export interface Updates {
  sections: Changes<number>;
  rows: Changes<IndexPath>;
}

/** Maps places through an update. Deleted and inserted ones give null; reloaded ones keep a place. */
export interface UpdateMap {
  newSection: (old: number) => number | null;
  oldSection: (section: number) => number | null;
  newPath: (old: IndexPath) => IndexPath | null;
  oldPath: (path: IndexPath) => IndexPath | null;
  /** Whether the row that was there, or its section, is to be shown anew. */
  isReloaded(old: IndexPath): boolean;
}

const noChanges = <Place>(): Changes<Place> => ({
  deleted: [],
  inserted: [],
  reloaded: [],
  moved: [],
});

export const noUpdates = (): Updates => ({ sections: noChanges(), rows: noChanges() });

/** The indices that leave a sequence, or those that join it, each with its other end if it moves. */
class ChangedIndices<End> extends Map<number, End | null> {
  #sorted?: Float64Array;

  /** How many indices before `index` stay. */
  rankOf(index: number): number {
    const sorted = this.#indices();
    return index - partitionPoint(sorted.length, (at) => sorted[at]! < index);
  }

  /** The index that stays and has that rank. */
  indexAt(rank: number): number {
    const sorted = this.#indices();
    return rank + partitionPoint(sorted.length, (at) => sorted[at]! - at <= rank);
  }

  #indices(): Float64Array {
    return (this.#sorted ??= Float64Array.from(this.keys()).sort());
  }
}

/** The list before the update, or after it. */
class UpdateSide {
  readonly sections = new ChangedIndices<number>();
  readonly rows = new Map<number, ChangedIndices<IndexPath>>();

  constructor(
    readonly call: string,
    readonly counts: Counts,
    readonly when: string,
  ) {}

  addSection(section: number, end: number | null): void {
    checkSection(this.call, this.counts, section, this.when);
    this.#add(this.sections, section, end, `section ${section}`);
  }

  addRow(path: IndexPath, end: IndexPath | null): void {
    const { section, row } = checkPath(this.call, this.counts, path, this.when);
    if (end && this.sections.get(section) === null) {
      throw new RangeError(
        `${this.call}: ${path.toString()} cannot be an end of a move, since its section is deleted or inserted. Delete and insert the row instead.`,
      );
    }
    if (!this.rows.has(section)) this.rows.set(section, new ChangedIndices());
    this.#add(this.rows.get(section)!, row, end, path);
  }

  sectionIn(other: UpdateSide, section: number): number | null {
    const end = this.sections.get(section);
    return end === undefined ? other.sections.indexAt(this.sections.rankOf(section)) : end;
  }

  pathIn(other: UpdateSide, path: IndexPath): IndexPath | null {
    const changed = this.rows.get(path.section);
    const end = changed?.get(path.row);
    if (end !== undefined) return end;
    const section = this.sectionIn(other, path.section);
    if (section === null) return null;
    const rank = changed?.rankOf(path.row) ?? path.row;
    const row = other.rows.get(section)?.indexAt(rank) ?? rank;
    // A reloaded section may have any count.
    return row < other.counts[section]! ? pathAt(section, row) : null;
  }

  #add<End>(
    changed: ChangedIndices<End>,
    index: number,
    end: End | null,
    name: IndexPath | string,
  ): void {
    // UIKit lets a place be deleted twice.
    const isRepeat = changed.get(index) === null && end === null && this.when === BEFORE;
    if (changed.has(index) && !isRepeat) {
      throw new RangeError(
        `${this.call}: two changes name ${name.toString()}${this.when}. Give each place one.`,
      );
    }
    changed.set(index, end);
  }
}

const BEFORE = ' before the update';

/** Checks that `updates` lead from one set of counts to the other, and maps between the two. */
export function resolveUpdates(
  call: string,
  { sections, rows }: Updates,
  before: Counts,
  after: Counts,
): UpdateMap {
  const old = new UpdateSide(call, before, BEFORE);
  const updated = new UpdateSide(call, after, ' after the update');
  type Sized = { size: number };
  const checkSum = (what: string, was: number, is: number, came?: Sized, went?: Sized): void => {
    const [added, removed] = [came?.size ?? 0, went?.size ?? 0];
    if (was + added - removed === is) return;
    throw new RangeError(
      `${call}: invalid ${what}. The data source gives ${is}, but ${was} before the update, plus ${added} inserted or moved in, minus ${removed} deleted or moved out, make ${was + added - removed}. Change the data to match the update, or call reloadData.`,
    );
  };

  for (const section of sections.deleted) old.addSection(section, null);
  for (const section of sections.inserted) updated.addSection(section, null);
  for (const [from, to] of sections.moved) {
    old.addSection(from, to);
    updated.addSection(to, from);
  }
  checkSum('number of sections', before.length, after.length, updated.sections, old.sections);

  for (const path of rows.deleted) old.addRow(path, null);
  for (const path of rows.inserted) updated.addRow(path, null);
  for (const [from, to] of rows.moved) {
    old.addRow(from, to);
    updated.addRow(to, from);
  }
  const reloadedSections = new Set(
    sections.reloaded.map((each) => checkSection(call, before, each, BEFORE)),
  );
  const reloadedRows = new Set(
    rows.reloaded.map((path) => checkPath(call, before, path, BEFORE).toString()),
  );
  for (let from = 0; from < before.length; from++) {
    const to = old.sectionIn(updated, from);
    if (to === null || reloadedSections.has(from)) continue;
    const what = `count in section ${to}`;
    checkSum(what, before[from]!, after[to]!, updated.rows.get(to), old.rows.get(from));
  }

  return {
    newSection: (section) => old.sectionIn(updated, section),
    oldSection: (section) => updated.sectionIn(old, section),
    newPath: (path) => old.pathIn(updated, path),
    oldPath: (path) => updated.pathIn(old, path),
    isReloaded: (path) =>
      reloadedSections.has(path.section) ||
      (reloadedRows.size > 0 && reloadedRows.has(path.toString())),
  };
}
