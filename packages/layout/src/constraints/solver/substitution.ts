import { REQUIRED, addTerm, type Row, type Values } from './row.js';

export interface Reduction {
  /** What is left: inequalities, optional rows, and rows that have no variable any more. */
  rows: Row[];
  /** The variables that went, in order, each with the equality that gives it from later ones. */
  definitions: [variable: number, row: Row][];
}

const defines = (row: Row): boolean => row.isEquality && row.priority === REQUIRED;

/** Finds the values that follow one from another, in the order of the rows or against it. */
export function propagate(rows: Row[]): Values {
  const values: Values = new Map();
  const isLeftOpen = ({ terms, constant }: Row): boolean => {
    let unknown: number | undefined;
    for (const variable of terms.keys()) {
      const value = values.get(variable);
      if (value !== undefined) constant += value * terms.get(variable)!;
      else if (unknown === undefined) unknown = variable;
      else return true;
    }
    if (unknown !== undefined) values.set(unknown, -constant / terms.get(unknown)!);
    return false;
  };
  rows.filter(defines).filter(isLeftOpen).filter(isLeftOpen).reverse().forEach(isLeftOpen);
  return values;
}

/**
 * Substitutes the required equalities away. Short rows always go into long ones, and rare variables
 * before common ones, which keeps a chain of views linear where a simplex tableau fills in.
 */
export function substitute(given: Row[], known: Values = new Map()): Reduction {
  const rows = new Set<Row>();
  const columns = new Map<number, Set<Row>>();
  /** The highest priority at which a variable has a preference of its own. */
  const preferences = new Map<number, number>();
  const definitions: Reduction['definitions'] = [];
  const short: Row[] = [];
  for (const { terms: all, constant, isEquality, priority } of given) {
    const terms = new Map<number, number>();
    const row = { terms, constant, isEquality, priority };
    for (const [variable, coefficient] of all) {
      if (known.has(variable)) row.constant += coefficient * known.get(variable)!;
      else terms.set(variable, coefficient);
    }
    rows.add(row);
    if (defines(row) && terms.size <= 2) short.push(row);
    for (const variable of terms.keys()) {
      if (!columns.get(variable)?.add(row)) columns.set(variable, new Set([row]));
      if (terms.size > 1 || priority === REQUIRED) continue;
      preferences.set(variable, Math.max(preferences.get(variable) ?? 0, priority));
    }
  }
  const byUse = (a: number, b: number): number => columns.get(a)!.size - columns.get(b)!.size;

  function eliminate(variable: number, row: Row): void {
    rows.delete(row);
    definitions.push([variable, row]);
    for (const other of row.terms.keys()) columns.get(other)!.delete(row);
    const column = columns.get(variable)!;
    for (const target of column) {
      const factor = -target.terms.get(variable)! / row.terms.get(variable)!;
      target.terms.delete(variable);
      target.constant += factor * row.constant;
      for (const [other, coefficient] of row.terms) {
        if (other === variable) continue;
        if (addTerm(target, other, factor * coefficient)) columns.get(other)!.add(target);
        else columns.get(other)!.delete(target);
      }
      if (defines(target) && target.terms.size <= 2) short.push(target);
    }
    column.clear();
  }

  function eliminateShortRows(): void {
    for (const row of short) {
      if (rows.has(row) && row.terms.size) eliminate([...row.terms.keys()].sort(byUse)[0]!, row);
    }
    short.length = 0;
  }

  eliminateShortRows();
  // Variables with preferences go last: left alone, they can often be settled one by one.
  const order = [...columns.keys()]
    .filter((variable) => columns.get(variable)!.size)
    .sort((a, b) => (preferences.get(a) ?? 0) - (preferences.get(b) ?? 0) || byUse(a, b));
  for (const variable of order) {
    let shortest: Row | undefined;
    for (const row of columns.get(variable)!) {
      if (defines(row) && row.terms.size < (shortest?.terms.size ?? Infinity)) shortest = row;
    }
    if (shortest) eliminate(variable, shortest);
    eliminateShortRows();
  }
  return { rows: [...rows], definitions };
}
