import AutoLayout from '@lume/autolayout';
import { Constraint, Expression, Operator, Solver, Strength, Variable } from '@lume/kiwi';
import { NSLayoutConstraint, UIView } from 'uikit-elements/auto-layout';
import { UILabel } from 'uikit-elements/label';

const WIDTH = 320;
const PITCH = 28;

/**
 * A column of views, each 20 high and 8 below the last, as
 * `[view, attribute, relation, other view, its attribute, constant, priority]`. The root is view -1.
 * In the mixed kind the widths and heights follow from inequalities and priorities.
 */
function column(count, isMixed) {
  return Array.from({ length: count }, (_, view) => [
    [view, 'top', 'equal', view - 1, view ? 'bottom' : 'top', 8],
    ...(isMixed
      ? [
          [view, 'left', 'greaterThanOrEqual', -1, 'left', 8 + (view % 50)],
          [view, 'left', 'equal', -1, 'left', 0, 250],
          [view, 'right', 'lessThanOrEqual', -1, 'right', -8],
          [view, 'width', 'equal', null, null, 200 + (view % 199), 750],
          [view, 'height', 'greaterThanOrEqual', null, null, 20],
          [view, 'height', 'equal', null, null, 10, 500],
        ]
      : [
          [view, 'left', 'equal', -1, 'left', 8],
          [view, 'right', 'equal', -1, 'right', -8],
          [view, 'height', 'equal', null, null, 20],
        ]),
  ]).flat();
}

let rules;
let root;
let views;
let constraints;

function checkLastTop(top) {
  const expected = 8 + (views.length - 1) * PITCH;
  if (Math.abs(top - expected) > 0.5) throw new Error(`The last top is ${top}, not ${expected}.`);
}

/** Makes the views, detached: the peers have no DOM, so the browser's own layout is left out. */
export function prepare(count, isMixed, Class = UIView) {
  rules = column(count, isMixed);
  root?.remove();
  root = new UIView({ frame: [0, 0, WIDTH, count * PITCH] });
  views = Array.from({ length: count }, () => root.appendChild(new Class()));
  for (const view of views) view.translatesAutoresizingMaskIntoConstraints = false;
}

function activateRules() {
  constraints = rules.map(
    ([view, attribute, relatedBy, other, toAttribute, constant, priority]) => {
      const toItem = other === null ? null : (views[other] ?? root);
      const init = { item: views[view], attribute, relatedBy, toItem, toAttribute, constant };
      return Object.assign(new NSLayoutConstraint(init), priority && { priority });
    },
  );
  NSLayoutConstraint.activate(constraints);
  root.layoutIfNeeded();
}

export function solveOurs() {
  activateRules();
  checkLastTop(views.at(-1).frame.y);
}

export function solveKiwi() {
  const solver = new Solver();
  const boxes = views.map(() => Array.from({ length: 4 }, () => new Variable()));
  const termsOf = (view, attribute) => {
    const [x, y, width, height] = boxes[view] ?? [0, 0, WIDTH, 0];
    const terms = { left: [x], right: [x, width], top: [y], bottom: [y, height] };
    return terms[attribute] ?? [attribute === 'width' ? width : height];
  };
  const operators = {
    equal: Operator.Eq,
    lessThanOrEqual: Operator.Le,
    greaterThanOrEqual: Operator.Ge,
  };
  for (const [view, attribute, relation, other, toAttribute, constant, priority] of rules) {
    const left = new Expression(...termsOf(view, attribute));
    const right = new Expression(constant, ...(other === null ? [] : termsOf(other, toAttribute)));
    solver.addConstraint(
      new Constraint(left, operators[relation], right, priority ?? Strength.required),
    );
  }
  solver.updateVariables();
  checkLastTop(boxes.at(-1)[1].value());
}

export function solveLume() {
  const relations = { equal: 'equ', lessThanOrEqual: 'leq', greaterThanOrEqual: 'geq' };
  const layout = new AutoLayout.View({ width: WIDTH, height: views.length * PITCH });
  layout.addConstraints(
    rules.map(([view, attr1, relation, other, attr2, constant, priority]) => ({
      view1: `v${view}`,
      attr1,
      relation: relations[relation],
      view2: other === null || other < 0 ? null : `v${other}`,
      attr2: attr2 ?? 'const',
      constant,
      priority,
    })),
  );
  checkLastTop(layout.subViews[`v${views.length - 1}`].top);
}

/** Moves the last ten views of a solved chain, and counts the other frames that were written. */
export function changeConstant() {
  const observer = new MutationObserver(() => {});
  observer.observe(root, { subtree: true, attributes: true });
  constraints.at(-40).constant += 1;
  root.layoutIfNeeded();
  const written = new Set(observer.takeRecords().map(({ target }) => target));
  observer.disconnect();
  if (!views.slice(-10).every((view) => written.has(view))) throw new Error('A view stayed.');
  return written.size - 10;
}

export function prepareLabels(count) {
  prepare(count, false, UILabel);
  rules = rules.filter(([, attribute]) => attribute !== 'height');
  views.forEach((label, index) => {
    Object.assign(label, { numberOfLines: 0, text: 'Some words. '.repeat(1 + (index % 9)) });
  });
  document.body.append(root);
}

export function solveLabels() {
  activateRules();
  if (views[8].frame.height <= views[0].frame.height) throw new Error('No label wrapped.');
}
