import { coerce, countType, type ValueType } from '@uikit-elements/element';
import { describeValue } from '@uikit-elements/geometry';

/** An `IndexPath`, or a plain object with its labels. */
export type IndexPathLike =
  | { readonly section: number; readonly row: number }
  | { readonly section: number; readonly item: number };

/** The place of a row or item in a list. Immutable. */
export class IndexPath {
  /** The section, from 0. */
  readonly section: number;
  /** The row in its section, from 0. */
  readonly row: number;

  constructor(path: IndexPathLike, call = 'new IndexPath') {
    const { section, row, item } = Object(path) as Partial<IndexPath>;
    if (section === undefined || (row ?? item) === undefined) {
      throw new TypeError(
        `${call}: expected an index path { section, row } or { section, item }, got ${describeValue(path)}.`,
      );
    }
    this.section = isIndex(section) ? section : coerce(countType, section, `${call}: section`);
    const index = row ?? item;
    this.row = isIndex(index) ? index : coerce(countType, index, `${call}: row`);
    Object.freeze(this);
  }

  /** `path` as an `IndexPath`. */
  static from(path: IndexPathLike, call = 'IndexPath.from'): IndexPath {
    return path instanceof IndexPath ? path : new IndexPath(path, call);
  }

  /** `row`, as collection views call it. */
  get item(): number {
    return this.row;
  }

  /** Whether both name the same place. */
  equalTo(other: IndexPathLike | null): boolean {
    return !!other && !this.compare(other);
  }

  /** Below 0 if this comes first, above 0 if `other` does, else 0. */
  compare(other: IndexPathLike): number {
    const { section, row } = IndexPath.from(other, 'IndexPath.compare');
    return Math.sign(this.section - section || this.row - row);
  }

  /** As Swift prints it: `[section, row]`. */
  toString(): string {
    return `[${this.section}, ${this.row}]`;
  }
}

const isIndex = (value: unknown): value is number =>
  Number.isInteger(value) && (value as number) >= 0;

export const pathAt = (section: number, row: number): IndexPath => new IndexPath({ section, row });

/** Reads any iterable, such as an array or a set, of values of one type. */
const listOf = <Value>(
  expected: string,
  read: (value: never, call: string) => Value,
): ValueType<Value[]> => ({
  expected,
  read: (value, call) =>
    value && typeof value === 'object' && Symbol.iterator in value
      ? Array.from(value as Iterable<never>, (each) => read(each, call))
      : undefined,
});

export const indexPathsType = /* @__PURE__ */ listOf('an array of index paths', (path, call) =>
  IndexPath.from(path, call),
);

/** Swift's `IndexSet`. */
export const sectionsType = /* @__PURE__ */ listOf('an array of section indices', (section, call) =>
  coerce(countType, section, call),
);
