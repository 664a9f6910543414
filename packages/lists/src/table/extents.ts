/** Entries whose sum is kept together; the rest of a prefix is added up one by one. */
const BLOCK = 32;

/**
 * Lengths laid end to end. It stores nothing until one differs from the default length, and then
 * a little over four bytes for each: the differences, and a Fenwick tree over blocks of them.
 */
export class Extents {
  #differences?: Float32Array;
  #tree?: Float64Array;

  constructor(
    readonly count: number,
    readonly defaultLength: number,
  ) {}

  lengthOf(index: number): number {
    return this.defaultLength + (this.#differences?.[index] ?? 0);
  }

  /** The sum of the lengths before `index`. */
  offsetOf(index: number): number {
    const tree = this.#tree;
    let sum = index * this.defaultLength;
    if (!tree) return sum;
    const differences = this.#differences!;
    const block = Math.floor(index / BLOCK);
    for (let node = block; node; node &= node - 1) sum += tree[node]!;
    for (let at = block * BLOCK; at < index; at++) sum += differences[at]!;
    return sum;
  }

  set(index: number, length: number): void {
    if (length === this.lengthOf(index)) return;
    const differences = (this.#differences ??= new Float32Array(this.count));
    const tree = (this.#tree ??= new Float64Array(Math.ceil(this.count / BLOCK) + 1));
    const previous = differences[index]!;
    differences[index] = length - this.defaultLength;
    const change = differences[index] - previous;
    for (let node = Math.floor(index / BLOCK) + 1; node < tree.length; node += node & -node) {
      tree[node]! += change;
    }
  }

  /** Visits the entries whose length is not the default. */
  forEachNonDefault(visit: (index: number, length: number) => void): void {
    const differences = this.#differences ?? [];
    for (let index = 0; index < differences.length; index++) {
      if (differences[index]) visit(index, this.defaultLength + differences[index]!);
    }
  }
}
