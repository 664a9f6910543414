import { Constraint, Expression, Operator, Solver, Strength, Variable } from '@lume/kiwi';
import { REQUIRED, errorOf, levelsOf, type Row, type Values } from './row.js';

/** Points of room on a level's total error, so that kiwi's own 1e-8 does not find it too tight. */
const ERROR_ALLOWANCE = 1e-7;
/** Simplex steps for one constraint. Kiwi's own 1,000 is too few for a system of that many views. */
const MAX_STEPS = 100_000;

/**
 * Solves rows with kiwi; null if the required ones conflict. Kiwi weighs priorities against one
 * another, so each level is solved in turn, and its least total error then becomes required.
 */
export function solveByPriority(rows: Row[]): Values | null {
  const solver = new Solver();
  solver.maxIterations = MAX_STEPS;
  const variables = new Map<number, Variable>();
  const values: Values = new Map();
  const expressionOf = ({ terms, constant }: Row): Expression =>
    new Expression(
      constant,
      ...[...terms].map(([key, coefficient]) => {
        if (!variables.has(key)) variables.set(key, new Variable());
        return [coefficient, variables.get(key)];
      }),
    );
  const add = (expression: Expression, isEquality = false, strength = Strength.required): void =>
    solver.addConstraint(
      new Constraint(expression, isEquality ? Operator.Eq : Operator.Ge, undefined, strength),
    );

  function keepErrorOf(level: Row[]): void {
    const total = level.reduce((sum, row) => sum + errorOf(row, values), 0);
    if (total < 1e-9) return level.forEach((row) => add(expressionOf(row), row.isEquality));
    const errors = level.map((row) => {
      const error = new Variable();
      const expression = expressionOf(row);
      add(new Expression(error, expression));
      add(new Expression(error, [row.isEquality ? -1 : 0, expression]));
      return [-1, error];
    });
    add(new Expression(total + ERROR_ALLOWANCE, ...errors));
  }

  let previous: Row[] | undefined;
  for (const [priority, level] of levelsOf(rows)) {
    if (priority === REQUIRED) {
      try {
        for (const row of level) add(expressionOf(row), row.isEquality);
      } catch {
        return null;
      }
    } else {
      if (previous) keepErrorOf(previous);
      for (const row of level) add(expressionOf(row), row.isEquality, Strength.weak);
      previous = level;
    }
    solver.updateVariables();
    for (const [key, variable] of variables) values.set(key, variable.value());
  }
  return values;
}
