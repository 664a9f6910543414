import { clamp } from '@uikit-elements/geometry';
import {
  REQUIRED,
  TOLERANCE,
  errorOf,
  firstVariable,
  groupBy,
  levelsOf,
  type Row,
  type Values,
} from './row.js';

/** The range of a variable in which the errors of rows on it alone add up to the least. */
function bestRange(rows: Row[], variable: number): [low: number, high: number] {
  let slope = 0;
  const bends = rows.map(({ terms, constant, isEquality }) => {
    const coefficient = terms.get(variable)!;
    const weight = Math.abs(coefficient);
    if (isEquality || coefficient > 0) slope -= weight;
    return [-constant / coefficient, isEquality ? 2 * weight : weight] as const;
  });
  let low = slope ? undefined : -Infinity;
  for (const [place, change] of bends.sort(([a], [b]) => a - b)) {
    slope += change;
    if (slope > -1e-9) low ??= place;
    if (slope > 1e-9) return [low!, place];
  }
  return [low!, Infinity];
}

/**
 * Gives each variable the value that the rows on it alone ask for, and says whether that is best
 * for the whole set. It is when every other row holds, or is outranked on all of its variables.
 * Most layouts end here, as views at their intrinsic size.
 */
export function followPreferences(rows: Row[], values: Values): boolean {
  const settledAt = new Map<number, number>();
  const own = rows.filter((row) => row.terms.size === 1);
  for (const [variable, group] of groupBy(own, (row) => firstVariable(row)!)) {
    let [low, high] = [-Infinity, Infinity];
    for (const [priority, level] of levelsOf(group)) {
      const [from, to] = bestRange(level, variable);
      [low, high] = [clamp(from, low, high), clamp(to, low, high)];
      if (low < high) continue;
      settledAt.set(variable, priority);
      break;
    }
    values.set(variable, clamp(0, low, high));
  }
  return rows.every(
    (row) =>
      errorOf(row, values) <= TOLERANCE ||
      (row.priority < REQUIRED &&
        (row.terms.size === 1 ||
          [...row.terms.keys()].every((variable) => settledAt.get(variable)! > row.priority))),
  );
}
