import { coerce, countType } from '@uikit-elements/core';
import { IndexPath, type IndexPathLike } from './index-path.js';

/** The number of rows in each section. */
export type Counts = ArrayLike<number>;

/** Rows or items in a list: 40 MB of heights at the most; a design choice. */
export const MAX_ROWS = 10_000_000;
/** Sections in a list, each of which costs calls to the data source; a design choice. */
export const MAX_SECTIONS = 1_000_000;

/** Asks for every count. `rowsMethod` is the name that errors give to `rowsIn`. */
export function readCounts(
  call: string,
  sections: unknown,
  rowsMethod: string,
  rowsIn: (section: number) => unknown,
): Uint32Array {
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
    const source = `${call}: the result of ${rowsMethod} for section ${section}`;
    const count = coerce(countType, rowsIn(section), source);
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
