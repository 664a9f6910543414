import { coerce, isDescendant, sizeType, superviewOf, type UIView } from '@uikit-elements/core';
import { CGSize, checkLabels, type CGSizeLike } from '@uikit-elements/geometry';
import { AXES, SIZES } from './attributes.js';
import { noticeContentChanges } from './content-changes.js';
import { SIZE } from './equations.js';
import { snap } from './frames.js';
import { isFramedByConstraints } from './roles.js';
import { UILayoutPriority, priorityType } from './priority.js';
import { Problem, SMALLEST, runTogether, type Steps, type Targets } from './problem.js';
import { solveBreaking } from './solver/conflicts.js';
import { gather } from './system.js';
import { updateConstraintsIn } from './updating.js';

/** How firmly `systemLayoutSizeFitting` keeps to each dimension of its target. */
export interface UIViewFittingPriorities {
  withHorizontalFittingPriority?: UILayoutPriority;
  verticalFittingPriority?: UILayoutPriority;
}

const LABELS = ['withHorizontalFittingPriority', 'verticalFittingPriority'] as const;
/** Below every priority that a constraint can have. */
const FAINTEST = 0.5;

function solveNow(problem: Problem, targets: Targets): Problem {
  function* steps(): Steps {
    yield* problem.measure();
    yield* problem.solve(targets);
  }
  runTogether([steps()]);
  return problem;
}

/** The size nearest to `target` that a view's content and the constraints inside it allow. */
export function fittingSize(
  view: UIView,
  target: CGSizeLike,
  options?: UIViewFittingPriorities,
): CGSize {
  const call = 'UIView.systemLayoutSizeFitting';
  const size = coerce(sizeType, target, `${call}'s size`);
  checkLabels(call, options, LABELS);
  const wishes = AXES.map((axis): [number, number] => {
    const given = options?.[LABELS[axis]] ?? UILayoutPriority.fittingSizeLevel;
    return [size[SIZES[axis]], coerce(priorityType, given, `${call}: ${LABELS[axis]}`)];
  });
  updateConstraintsIn(view);
  noticeContentChanges();
  const system = gather(view, ({ ancestor }) => isDescendant(ancestor, view));
  const problem = solveNow(new Problem(system, view), new Map([[view, wishes]]));
  return new CGSize(AXES.map((axis) => snap(problem.valueOf(view, SIZE + axis)!)));
}

/** Whether the faintest pull, one way or the other, would move or resize a view. */
export function isAmbiguous(view: UIView): boolean {
  if (!isFramedByConstraints(view)) return false;
  noticeContentChanges();
  const problem = new Problem(gather(view));
  // A root that CSS lets take the height of its constraints is as short as they allow.
  const fitted = [...problem.flowing.keys()].filter((root) => root.style.contain === 'size');
  solveNow(problem, new Map(fitted.map((root) => [root, [undefined, SMALLEST]])));
  return (superviewOf(view) ? [0, 1, 2, 3] : [2, 3]).some((part) => {
    const value = problem.valueOf(view, part);
    if (value === undefined) return true;
    return [-1, 1].some((step) => {
      const pull = problem.equations.bound(view, part, 0, value + step, FAINTEST);
      const { values } = solveBreaking([...problem.rows, pull]);
      return Math.abs((values.get(problem.equations.variableFor(view, part)) ?? 0) - value) > 0.01;
    });
  });
}
