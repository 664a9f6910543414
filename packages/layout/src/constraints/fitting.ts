import { coerce, isKindOf, sizeType } from '@uikit-elements/element';
import { depthFirst, isDescendant, layOutContentIfNeeded, type UIView } from '@uikit-elements/view';
import { CGSize, checkLabels, type CGSizeLike } from '@uikit-elements/geometry';
import { AXES, SIZES } from './attributes.js';
import { noticeContentChanges } from './content-changes.js';
import { solveSystemsOf } from './engine.js';
import { SIZE } from './equations.js';
import { snap } from './frames.js';
import { UILayoutPriority, priorityType } from './priority.js';
import { Problem, runTogether, type Steps, type Targets } from './problem.js';
import { gather, systemOf, type System } from './system.js';
import { updateConstraintsIn } from './updating.js';

/** How firmly `systemLayoutSizeFitting` keeps to each dimension of its target. */
export interface UIViewFittingPriorities {
  withHorizontalFittingPriority?: UILayoutPriority;
  verticalFittingPriority?: UILayoutPriority;
}

const LABELS = ['withHorizontalFittingPriority', 'verticalFittingPriority'] as const;

export function solveNow(problem: Problem, targets: Targets): Problem {
  function* steps(): Steps {
    yield* problem.measure();
    yield* problem.solve(targets);
  }
  runTogether([steps()]);
  return problem;
}

/** Settles the insides of the stacks that a system is about to measure, as a layout would first. */
function settleStacks(root: UIView, { views }: System): void {
  const stacks = [...depthFirst(root)].filter((view) => isKindOf(view, 'UIStackView')).reverse();
  stacks.forEach(layOutContentIfNeeded);
  const arranged = stacks.flatMap(({ subviews }) => subviews);
  const apart = new Set(arranged.filter((view) => !views.has(view)).map(systemOf));
  const inside = [...apart]
    .map((system) => [...system.views])
    .filter((members) => members.every((view) => isDescendant(view, root)));
  solveSystemsOf(inside.flat());
  noticeContentChanges();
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
  settleStacks(view, system);
  const problem = solveNow(new Problem(system, view), new Map([[view, wishes]]));
  return new CGSize(AXES.map((axis) => snap(problem.valueOf(view, SIZE + axis)!)));
}
