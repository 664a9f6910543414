import { followPreferences } from './preferences.js';
import { solveByPriority } from './priorities.js';
import {
  REQUIRED,
  TOLERANCE,
  errorOf,
  evaluate,
  independentSets,
  type Row,
  type Values,
} from './row.js';
import { propagate, substitute } from './substitution.js';

/** Characters of the sets whose answers are remembered: about a megabyte. A design choice. */
const MEMORY_SIZE = 1_000_000;

const answers = new Map<string, Values | null>();
let remembered = 0;

/** A set that a change did not touch, or that is like another, is not given to kiwi again. */
function solveRemembering(rows: Row[], values: Values): boolean {
  const indices = new Map<number, number>();
  const renumbered = rows.map((row) => {
    const terms = new Map<number, number>();
    for (const [variable, coefficient] of row.terms) {
      if (!indices.has(variable)) indices.set(variable, indices.size);
      terms.set(indices.get(variable)!, coefficient);
    }
    return { ...row, terms };
  });
  const key = renumbered
    .map(({ terms, constant, isEquality, priority }) => [...terms, constant, +isEquality, priority])
    .join(';');
  if (!answers.has(key)) {
    if ((remembered += key.length) > MEMORY_SIZE) {
      answers.clear();
      remembered = key.length;
    }
    answers.set(key, solveByPriority(renumbered));
  }
  const answer = answers.get(key);
  if (answer) for (const [variable, index] of indices) values.set(variable, answer.get(index)!);
  return !!answer;
}

/** The values that hold all required rows, and the others as well as strict priority allows. */
export function solve(given: Row[]): Values | null {
  const values = propagate(given);
  let isConsistent = true;
  const isOpen = (row: Row): boolean => {
    for (const variable of row.terms.keys()) if (!values.has(variable)) return true;
    if (row.priority === REQUIRED && errorOf(row, values) > TOLERANCE) isConsistent = false;
    return false;
  };
  const { rows, definitions } = substitute(given.filter(isOpen), values);
  const open = rows.filter(isOpen);
  if (!isConsistent) return null;
  for (const set of independentSets(open)) {
    if (!followPreferences(set, values) && !solveRemembering(set, values)) return null;
  }
  for (const [variable, row] of definitions.reverse()) {
    values.set(variable, -evaluate(row, values) / row.terms.get(variable)!);
  }
  return values;
}
