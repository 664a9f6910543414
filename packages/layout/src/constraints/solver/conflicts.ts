import { REQUIRED, independentSets, type Row, type Values } from './row.js';
import { solve } from './solve.js';

/** A broken row is still met as nearly as the required ones allow. */
const BROKEN = REQUIRED - 1e-6;
/** Conflicts told apart among connected rows; past that all later rows yield. A design choice. */
const MAX_CONFLICTS = 16;
/** Rows solved in narrowing one conflict down: a fraction of a second. A design choice. */
const NARROWING_BUDGET = 100_000;

export interface Conflict<Kind> {
  broken: Kind;
  /** The earlier rows, which hold together until the broken one joins them. */
  earlier: Kind[];
}

/** Solves rows of which the required ones may conflict. Later rows give way to earlier ones. */
export function solveBreaking<Kind extends Row>(
  rows: Kind[],
): { values: Values; conflicts: Conflict<Kind>[] } {
  const conflicts: Conflict<Kind>[] = [];
  const values = solve(rows);
  if (values) return { values, conflicts };
  const yielding = new Set<Row>();
  for (const set of independentSets(rows.filter((row) => row.priority === REQUIRED))) {
    for (let count = 1; !solve(set); count++) {
      let [holding, failing] = [0, set.length];
      while (failing - holding > 1) {
        const middle = (holding + failing) >> 1;
        if (solve(set.slice(0, middle))) holding = middle;
        else failing = middle;
      }
      conflicts.push({ broken: set[holding]!, earlier: set.slice(0, holding) });
      for (const row of set.splice(holding, count < MAX_CONFLICTS ? 1 : Infinity))
        yielding.add(row);
    }
  }
  const relaxed = rows.map((row) => (yielding.has(row) ? { ...row, priority: BROKEN } : row));
  return { values: solve(relaxed)!, conflicts };
}

/** The rows that cannot hold together, without those that play no part. The broken one is last. */
export function narrow<Kind extends Row>({ broken, earlier }: Conflict<Kind>): Kind[] {
  let budget = NARROWING_BUDGET;
  for (let size = earlier.length; size && budget > 0; size = size > 1 ? Math.ceil(size / 2) : 0) {
    for (let start = 0; start < earlier.length && budget > 0;) {
      const rest = [...earlier.slice(0, start), ...earlier.slice(start + size)];
      budget -= rest.length;
      if (solve([...rest, broken])) start += size;
      else earlier = rest;
    }
  }
  return [...earlier, broken];
}
