import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Constraint, Expression, Operator, Solver, Strength, Variable } from '@lume/kiwi';
import fc from 'fast-check';
import {
  narrow,
  solveBreaking,
} from '../../../packages/layout/src/constraints/solver/conflicts.js';
import { errorOf } from '../../../packages/layout/src/constraints/solver/row.js';
import { solve } from '../../../packages/layout/src/constraints/solver/solve.js';
import { substitute } from '../../../packages/layout/src/constraints/solver/substitution.js';

const COUNT = 7;
const RUNS = { seed: 20_260_601, numRuns: Number(process.env.RUNS ?? 1500) };
/** Far enough apart to act as strict priorities on systems this small. */
const WEIGHTS = { 1000: Strength.required, 750: 1e6, 749: 1e3, 250: 1 };

const row = (terms, constant, isEquality = true, priority = 1000) => ({
  terms: new Map(terms),
  constant,
  isEquality,
  priority,
});

const term = fc.tuple(fc.nat(COUNT - 1), fc.constantFrom(1, -1, 1, -1, 0.5, -2));
const anyRow = fc
  .tuple(
    fc.array(term, { minLength: 1, maxLength: 3 }),
    fc.integer({ min: -200, max: 200 }),
    fc.boolean(),
    fc.constantFrom(1000, 1000, 750, 749, 250),
  )
  .map((parts) => row(...parts));
const anySystem = fc.array(anyRow, { minLength: 1, maxLength: 18, size: 'max' });

function solveWithKiwi(rows) {
  const solver = new Solver();
  const variables = Array.from({ length: COUNT }, () => new Variable());
  try {
    for (const { terms, constant, isEquality, priority } of rows) {
      const sum = new Expression(constant, ...[...terms].map(([key, by]) => [by, variables[key]]));
      const operator = isEquality ? Operator.Eq : Operator.Ge;
      solver.addConstraint(new Constraint(sum, operator, undefined, WEIGHTS[priority]));
    }
  } catch (error) {
    if (/unsatisfiable/.test(error.message)) return null;
    // With weights this far apart, kiwi now and then loses its way in rounding error.
    fc.pre(false);
  }
  solver.updateVariables();
  return new Map(variables.map((variable, key) => [key, variable.value()]));
}

const errorAt = (priority, rows, values) =>
  rows.reduce((sum, one) => sum + (one.priority === priority ? errorOf(one, values) : 0), 0);

test('a reduced system is as solvable as in plain kiwi, with the same error at each priority', () => {
  let solved = 0;
  fc.assert(
    fc.property(anySystem, (rows) => {
      const [ours, theirs] = [solve(rows), solveWithKiwi(rows)];
      assert.equal(!!ours, !!theirs);
      if (!ours) return;
      solved++;
      for (const priority of [1000, 750, 749, 250]) {
        const [a, b] = [ours, theirs].map((values) => errorAt(priority, rows, values));
        assert.ok(Math.abs(a - b) < 0.01, `${a} and ${b} at ${priority}`);
      }
    }),
    RUNS,
  );
  assert.ok(solved > RUNS.numRuns / 2);
});

test('a conflict is narrowed to rows that kiwi cannot hold together, none of them spare', () => {
  let found = 0;
  fc.assert(
    fc.property(anySystem, (given) => {
      const rows = given.map((one) => ({ ...one, priority: 1000 }));
      const { values, conflicts } = solveBreaking(rows);
      const broken = conflicts.map((conflict) => conflict.broken);
      for (const one of rows) assert.ok(broken.includes(one) || errorOf(one, values) < 1e-4);
      for (const set of conflicts.map(narrow)) {
        found++;
        assert.equal(solveWithKiwi(set), null);
        for (const one of set) assert.ok(solveWithKiwi(set.filter((other) => other !== one)));
      }
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 10 },
  );
  assert.ok(found > 0);
});

test('no number of rows at 749 outweighs one at 750', () => {
  const gap = [
    [0, 1],
    [1, -1],
  ];
  const crowd = Array.from({ length: 200 }, () => row([[0, 1000]], 0, true, 749));
  const rows = [row([[1, 1]], 0, false), row(gap, -10, false, 750), ...crowd];
  assert.ok(Math.abs(solve(rows).get(0) - 10) < 1e-4);
});

test('a chain of required equalities is substituted away without filling in', () => {
  const links = 2000;
  const rows = [row([[0, 1]], 0)];
  for (let top = 0; top < 2 * links; top += 2) {
    const below = [
      [top + 2, 1],
      [top, -1],
      [top + 1, -1],
    ];
    rows.push(row(below, -8), row([[top + 1, 1]], -20, true, 750));
  }
  rows.push(row([[2 * links, 1]], -1e6, false, 50));
  const reduced = substitute(rows);
  assert.ok(reduced.rows.every((one) => one.priority < 1000));
  assert.ok(reduced.definitions.reduce((sum, [, one]) => sum + one.terms.size, 0) < 20 * links);
  assert.equal(solve(rows).get(2 * links), 28 * links);
});
