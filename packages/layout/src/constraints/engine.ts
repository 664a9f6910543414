import { isKindOf } from '@uikit-elements/element';
import {
  addContentLayout,
  afterLayout,
  depthFirst,
  invalidateEnvironment,
  invalidateLayout,
  sizeOf,
  type UIView,
} from '@uikit-elements/view';
import { paddingAndBorderOf } from '../view-facts.js';
import { AXES } from './attributes.js';
import { noticeContentChanges } from './content-changes.js';
import { fontLoads } from './content.js';
import { SIZE, givenPart } from './equations.js';
import { snap, writeFrames } from './frames.js';
import { linkOf, linksThrough, liveLinksThrough } from './graph.js';
import type { Inputs } from './inputs.js';
import { Problem, SMALLEST, runTogether, type Steps, type Targets } from './problem.js';
import { axisOfStack, hasFlowContent, stackAround } from './roles.js';
import { applyStyles, releaseStyles, shrinkWrapped, stylesFor } from './sizing-styles.js';
import { systemOf, systems, type System } from './system.js';
import { warnOfConflicts } from './warnings.js';

/**
 * Solutions for one layout. Baselines, safe areas and the frames that CSS gives can change with the
 * frames just written, and settle in two or three; a design choice.
 */
const MAX_ROUNDS = 6;

const trackedViews = new WeakSet<UIView>();
const listenedDocuments = new WeakSet<Document>();
/** Views whose keyboard guide is in use. */
const keyboardViews = new Set<UIView>();
let isSolving = false;

/** Has a view laid out whenever its size or surroundings change, also by `layoutIfNeeded` alone. */
function trackLayout(view: UIView): void {
  if (trackedViews.has(view)) return;
  trackedViews.add(view);
  // This step solves what `viewWillLayoutSubviews` has changed.
  addContentLayout(view, () => solveSystemsOf([view], false));
}

/** Marks a view's system for solving, and the view for the layout in which that is done. */
export function didChange(view: UIView, isSameGraph?: boolean): void {
  const system = systems.get(view);
  if (system) {
    system.inputs = undefined;
    if (!isSameGraph) system.isOutdated = true;
  }
  if (!linksThrough(view).size) releaseStyles(view);
  view.setNeedsLayout();
  // A stack view shares out its length by the constraints and priorities of what it arranges.
  const { superview } = view;
  if (isKindOf(superview, 'UIStackView')) invalidateLayout(superview);
}

/** A frame was assigned. If constraints own it, the next layout puts it back, as in UIKit. */
export function didSetBox(view: UIView): void {
  const system = !isSolving && systems.get(view);
  if (!system || !linksThrough(view).size) return;
  if (view.translatesAutoresizingMaskIntoConstraints) view.setNeedsLayout();
  else system.inputs = undefined;
}

export function keyboardDidChange(): void {
  for (const view of keyboardViews) view.setNeedsLayout();
}

/** A view's superview or window changed. */
export function didMove(view: UIView): void {
  // Reading the links drops those whose views the move has separated.
  if (linksThrough(view).size && liveLinksThrough(view).length) didChange(view, true);
  if (keyboardViews.has(view) && !view.window) keyboardViews.delete(view);
}

function didScroll(this: UIView): void {
  this.setNeedsLayout();
}

function listenTo(owner: Document): void {
  if (listenedDocuments.has(owner)) return;
  listenedDocuments.add(owner);
  (owner.fonts as FontFaceSet | undefined)?.addEventListener('loadingdone', () => {
    fontLoads.count++;
    invalidateEnvironment();
  });
  const changes = { subtree: true, attributeFilter: ['dir'] };
  new MutationObserver(invalidateEnvironment).observe(owner, changes);
}

/** Asks for a layout whenever something that the solution read from the page changes. */
function watchInputs({ byView }: Inputs): void {
  for (const [view, readings] of byView) {
    listenTo(view.ownerDocument);
    if (readings.size > (readings.has('font') ? 1 : 0)) trackLayout(view);
    if (readings.has('offset0') || readings.has('offset1'))
      view.addEventListener('scroll', didScroll);
    if (readings.has('keyboardLayoutGuide') && view.window) keyboardViews.add(view);
  }
}

/**
 * Solves for the views that CSS places: offers CSS the size that their constraints need, and then
 * works with the size that it really gave them. Widths are settled before the heights they cause.
 */
function* solveWithCSS(problem: Problem): Steps {
  const flowing = [...problem.flowing];
  const roots = flowing.filter(([, { holdsLayout }]) => holdsLayout).map(([view]) => view);
  // A stack shares out its room by the widths that its views ask for, and can do with the least.
  const arranged = roots.filter((view) => stackAround(view) && !hasFlowContent(view));
  const leastWidths = problem.leastWidthsOf(
    arranged.filter(
      (view) => !axisOfStack(stackAround(view)!) && !problem.flowing.get(view)!.exact[0],
    ),
  );
  for (const view of arranged) shrinkWrapped.add(view);
  for (const view of roots) {
    if ((sizeOf(view)?.[0] ?? Infinity) <= paddingAndBorderOf(view, 'width'))
      shrinkWrapped.add(view);
  }
  const offers = new Map(flowing.map(([view]) => [view, [] as (number | undefined)[]]));
  for (let given = roots.some((view) => shrinkWrapped.has(view)) ? 0 : 1; given <= 2; given++) {
    const targets: Targets = new Map();
    for (const view of given < 2 ? roots : []) {
      targets.set(view, [!given && shrinkWrapped.has(view) ? SMALLEST : undefined, SMALLEST]);
    }
    yield* problem.solve(targets);
    const styles = flowing.map(([view, sizing]) => {
      const offer = offers.get(view)!;
      for (const axis of AXES) {
        const length = problem.valueOf(view, SIZE + axis);
        if (length !== undefined) offer[axis] = snap(length);
      }
      return stylesFor(view, sizing, offer, (link) => problem.boundOf(link), leastWidths.get(view));
    });
    yield;
    flowing.forEach(([view], index) => applyStyles(view, styles[index]!));
    yield;
    const isTaken = (view: UIView): boolean =>
      AXES.every(
        (axis) =>
          problem.valueOf(view, SIZE + axis) === undefined ||
          !sizeOf(view) ||
          Math.abs(givenPart(problem.inputs, view, SIZE + axis) - offers.get(view)![axis]!) < 0.1,
      );
    if (given === 2 || roots.every(isTaken)) return;
  }
}

/** A stack may yet make room for a view in it, so a conflict there counts only if it outlasts the pass. */
function reportConflicts(problem: Problem, system: System): void {
  const { conflicts, flowing, inputs } = problem;
  const warnNow = (): void => warnOfConflicts(problem, system.links);
  if (!conflicts.length || ![...flowing.keys()].some(stackAround)) return warnNow();
  afterLayout(() => {
    if (system.inputs === inputs && !inputs.haveChanged) warnNow();
  });
}

function* layOut(system: System): Steps {
  for (let round = 1; ; round++) {
    const problem = new Problem(system);
    yield* problem.measure();
    yield* solveWithCSS(problem);
    problem.inputs.read(system.links[0]!.holder, 'scale', () => devicePixelRatio);
    yield;
    problem.framed.forEach(releaseStyles);
    writeFrames(problem);
    yield;
    if (round < MAX_ROUNDS && problem.inputs.haveChanged) continue;
    system.inputs = problem.inputs;
    watchInputs(problem.inputs);
    return reportConflicts(problem, system);
  }
}

/** Marks the topmost view of each system in a subtree that is out of date, announced or not. */
export function findSystemsDue(root: UIView): void {
  const seen = new Set<System>();
  for (const view of isSolving ? [] : depthFirst(root)) {
    const system = linksThrough(view).size && systemOf(view);
    if (!system || seen.has(system)) continue;
    seen.add(system);
    if (system.inputs && !system.inputs.haveChanged) continue;
    system.inputs = undefined;
    trackLayout(view);
    view.setNeedsLayout();
  }
}

/** Brings the systems that these views are in up to date. */
export function solveSystemsOf(views: UIView[], checksInputs = true): void {
  if (isSolving) return;
  const constrained = views.filter((view) => linksThrough(view).size);
  const isDue = ({ inputs }: System): boolean => !inputs || (checksInputs && inputs.haveChanged);
  const due = (): System[] =>
    [...new Set(constrained.map(systemOf))].filter(
      (system) => system.links.length && isDue(system),
    );
  let found = due();
  if (!found.length) return;
  // Views may have left a detached tree unannounced.
  for (const { links } of found) for (const { constraint } of links) linkOf(constraint);
  if (found.some((system) => system.isOutdated)) found = due();
  isSolving = true;
  try {
    runTogether(found.map(layOut));
  } finally {
    isSolving = false;
  }
  // A root that was resized changes the content size of the view around it, in another system.
  noticeContentChanges();
}
