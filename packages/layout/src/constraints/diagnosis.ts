import { superviewOf, type UIView } from '@uikit-elements/view';
import { axisOf, isSize, type Axis } from './attributes.js';
import { noticeContentChanges } from './content-changes.js';
import { SIZE, type Part } from './equations.js';
import { solveNow } from './fitting.js';
import { didChangeConstraints, liveLinksThrough } from './graph.js';
import type { NSLayoutConstraint } from './ns-layout-constraint.js';
import { Problem, SMALLEST } from './problem.js';
import { isFramedByConstraints } from './roles.js';
import { solveBreaking } from './solver/conflicts.js';
import { FAINTEST } from './solver/row.js';
import { gather, systemOf } from './system.js';

/* Questions for debugging. Each solves the view's system afresh. */

/** Points by which `exerciseAmbiguityInLayout` tries to change a frame: enough to be seen. */
const EXERCISE = 40;

function solvedAround(view: UIView): Problem {
  noticeContentChanges();
  const problem = new Problem(gather(view));
  // A root that CSS lets take the height of its constraints is as short as they allow.
  const fitted = [...problem.flowing.keys()].filter((root) => root.style.contain === 'size');
  return solveNow(problem, new Map(fitted.map((root) => [root, [undefined, SMALLEST]])));
}

/** A part of a view's frame that the faintest pull changes, and the value that it is pulled to. */
function findSlack(view: UIView): [Part, number] | undefined {
  if (!isFramedByConstraints(view)) return undefined;
  const problem = solvedAround(view);
  for (const part of superviewOf(view) ? [0, 1, 2, 3] : [2, 3]) {
    const value = problem.valueOf(view, part);
    if (value === undefined) return [part, EXERCISE];
    for (const wanted of [value + EXERCISE, value - EXERCISE]) {
      const pull = problem.equations.bound(view, part, 0, wanted, FAINTEST);
      const { values } = solveBreaking([...problem.rows, pull]);
      const pulled = values.get(problem.equations.variableFor(view, part)) ?? 0;
      if (Math.abs(pulled - value) > 0.01) return [part, wanted];
    }
  }
  return undefined;
}

export const isAmbiguous = (view: UIView): boolean => !!findSlack(view);

/** Shows another of the layouts that the constraints allow, or the first one again. */
export function exerciseAmbiguity(view: UIView): void {
  const slack = findSlack(view);
  if (!slack) return;
  const system = systemOf(view);
  system.pull = system.pull?.[0] === view ? undefined : [view, ...slack];
  didChangeConstraints.send(view, true);
  view.layoutIfNeeded();
}

/** The constraints that are tied, through any number of unknowns, to a view's frame on an axis. */
export function constraintsAffecting(view: UIView, axis: Axis): NSLayoutConstraint[] {
  const { equations } = solvedAround(view);
  const own = equations.variables.get(view) ?? [];
  const reached = new Set([own[axis], own[SIZE + axis]]);
  // CSS keeps the limits on a view's size, so the solver has no rows for those.
  const links = new Set(
    liveLinksThrough(view).filter(
      ({ constraint: { firstItem, firstAttribute } }) =>
        firstItem === view && isSize(firstAttribute) && axisOf(firstAttribute) === axis,
    ),
  );
  for (const variable of reached) {
    for (const { link, terms } of equations.explicit) {
      if (!link || !terms.get(variable!)) continue;
      links.add(link);
      for (const [other, factor] of terms) if (factor) reached.add(other);
    }
  }
  return [...links].sort((a, b) => a.order - b.order).map((link) => link.constraint);
}
