import { coerce, countType } from '@uikit-elements/element';
import { IndexPath, type IndexPathLike } from './index-path.js';

/** The number of rows in each section. */
export type Counts = ArrayLike<number>;

/** Rows or items in a list: 40 MB of heights at the most; a design choice. */
export const MAX_ROWS = 10_000_000;
/** Sections in a list, each of which costs calls to the data source; a design choice. */
export const MAX_SECTIONS = 1_000_000;

/** Whether a list with these counts has the row. */
export const hasPath = (counts: Counts, { section, row }: IndexPath): boolean =>
  row < (counts[section] ?? 0);

export const areSameCounts = (a: Uint32Array, b: Uint32Array): boolean =>
  a.length === b.length && a.every((count, section) => count === b[section]);

type Source<List, Method extends string> = Record<
  Method,
  (list: List, section: number) => number
> & {
  numberOfSections?(list: List): number;
};

/** Asks a list's data source for every count. */
export function readCounts<
  Method extends string,
  List extends { dataSource: Source<List, Method> | null },
>(call: string, list: List, method: Method): Uint32Array {
  const source = list.dataSource;
  if (!source) return new Uint32Array();
  const sections = source.numberOfSections ? source.numberOfSections(list) : 1;
  const refuse = (count: number, things: string, limit: number): never => {
    throw new RangeError(
      `${call}: ${count} ${things} are over the limit of ${limit}. Show a part of the data at a time.`,
    );
  };
  const length = coerce(countType, sections, `${call}: the result of numberOfSections`);
  if (length > MAX_SECTIONS) refuse(length, 'sections', MAX_SECTIONS);
  const counts = new Uint32Array(length);
  let total = 0;
  for (let section = 0; section < length; section++) {
    const given = source[method](list, section);
    // The error's text is made only for an error, since there may be a million sections.
    const count =
      countType.read(given, call) ??
      coerce(countType, given, `${call}: the result of ${method} for section ${section}`);
    if ((total += count) > MAX_ROWS) refuse(total, 'rows', MAX_ROWS);
    counts[section] = count;
  }
  return counts;
}

/** `section`, unless the list has no such section. `when` ends the error's sentence. */
export function checkSection(call: string, counts: Counts, section: unknown, when = ''): number {
  const index = coerce(countType, section, `${call}: section`);
  if (index < counts.length) return index;
  throw new RangeError(
    `${call}: section ${index} is out of range: the number of sections is ${counts.length}${when}.`,
  );
}

/** `given` as an index path, unless the list has no such row. */
export function checkPath(
  call: string,
  counts: Counts,
  given: IndexPathLike,
  when = '',
): IndexPath {
  const path = IndexPath.from(given, call);
  const count = counts[checkSection(call, counts, path.section, when)]!;
  if (path.row < count) return path;
  throw new RangeError(
    `${call}: index path ${path.toString()} is out of range: the count of section ${path.section} is ${count}${when}.`,
  );
}

/** The first index below `length` that fails `test`, which passes for all before it. */
export function partitionPoint(length: number, test: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
