export const REQUIRED = 1000;
/** Below every priority that a constraint can have. */
export const FAINTEST = 0.5;

/** Points by which a row may miss and still hold: far below a pixel, far above rounding error. */
export const TOLERANCE = 1e-6;

/** The statement that `constant + Σ coefficient × variable` is zero, or at least zero. */
export interface Row {
  /** Coefficients by variable. */
  readonly terms: Map<number, number>;
  constant: number;
  readonly isEquality: boolean;
  readonly priority: number;
}

/** Values by variable. One that is missing is zero. */
export type Values = Map<number, number>;

/** Adds to a coefficient, and drops it if only rounding error is left. Says whether it remains. */
export function addTerm({ terms }: Row, variable: number, coefficient: number): boolean {
  const sum = (terms.get(variable) ?? 0) + coefficient;
  const remains = Math.abs(sum) > 1e-10 * Math.abs(coefficient);
  if (remains) terms.set(variable, sum);
  else terms.delete(variable);
  return remains;
}

export function evaluate({ terms, constant }: Row, values: Values): number {
  // By key, since entries are garbage until the engine has optimised this.
  for (const variable of terms.keys())
    constant += terms.get(variable)! * (values.get(variable) ?? 0);
  return constant;
}

/** How far a row is from holding. */
export function errorOf(row: Row, values: Values): number {
  const value = evaluate(row, values);
  return row.isEquality ? Math.abs(value) : Math.max(-value, 0);
}

export function groupBy<Key, Item>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The rows of each priority, highest first. */
export const levelsOf = (rows: Row[]): [priority: number, rows: Row[]][] =>
  [...groupBy(rows, (row) => row.priority)].sort(([a], [b]) => b - a);

export const firstVariable = (row: Row): number | undefined => row.terms.keys().next().value;

/** Splits rows into sets that share no variable, keeping their order. */
export function independentSets<Kind extends Row>(rows: Kind[]): Kind[][] {
  const parents = new Map<number, number>();
  const find = (variable: number): number => {
    for (let parent; (parent = parents.get(variable)) !== undefined;) {
      parents.set(variable, (variable = parents.get(parent) ?? parent));
    }
    return variable;
  };
  for (const { terms } of rows) {
    let root: number | undefined;
    for (const variable of terms.keys()) {
      const other = find(variable);
      if (other !== (root ??= other)) parents.set(other, root);
    }
  }
  return [...groupBy(rows, (row) => (row.terms.size ? find(firstVariable(row)!) : row)).values()];
}
