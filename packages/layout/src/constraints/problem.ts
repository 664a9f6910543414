import {
  assignedBoxOf,
  measureTogether,
  pageOf,
  sizeOf,
  type MeasuringTask,
  type UIView,
} from '@uikit-elements/view';
import { ornamentOf } from './alignment.js';
import { AXES, axisOf } from './attributes.js';
import { watchContent } from './content-changes.js';
import { contents, fontOf, mayHaveContent, measuring, wrapping } from './content.js';
import { cssSizingOf, type CSSSizing } from './css-sizing.js';
import { Equations, SIZE, givenPart, type Equation, type Part } from './equations.js';
import { snap } from './frames.js';
import type { Link, NSLayoutItem } from './graph.js';
import { Inputs } from './inputs.js';
import { UILayoutPriority } from './priority.js';
import { isFramedByConstraints } from './roles.js';
import { solveBreaking, type Conflict } from './solver/conflicts.js';
import { FAINTEST, REQUIRED, evaluate, type Values } from './solver/row.js';
import type { System } from './system.js';
import { tiesTo } from './tied-content.js';
import { huggingOf, resistanceOf } from './view-constraints.js';

/** Work that pauses between reading the page and writing to it, or to have content measured. */
export type Steps<Result = void> = Generator<MeasuringTask[] | undefined, Result>;

/** A size that a view would like, for each axis on which its frame is not a given. */
export type Targets = Map<UIView, ([length: number, priority: number] | undefined)[]>;

export const SMALLEST: [number, number] = [0, UILayoutPriority.fittingSizeLevel];
const NARROWEST: [number, number] = [0, REQUIRED - 1];

/** Times that text is wrapped anew for one solution. Only a width that hangs on a height needs two. */
const MAX_WRAPS = 3;

const isCappedByItem = ({ constraint }: Link): boolean =>
  constraint.relation === 'lessThanOrEqual' && !!constraint.secondItem;

/** Runs several pieces of work in step, so that the browser lays out once for all of them. */
export function runTogether(work: Steps[]): void {
  while (work.length) {
    const tasks: MeasuringTask[][] = [];
    work = work.filter((steps) => {
      const { done, value } = steps.next();
      if (value) tasks.push(value);
      return !done;
    });
    if (tasks.length) measureTogether(tasks.flat());
  }
}

/** One system as it stands now, and its solution. Solving writes no frame. */
export class Problem {
  /** The views whose frames are to be found. */
  readonly framed = new Set<UIView>();
  /** The views that CSS places. */
  readonly flowing = new Map<UIView, CSSSizing>();
  inputs!: Inputs;
  equations!: Equations;
  rows!: Equation[];
  values!: Values;
  conflicts!: Conflict<Equation>[];
  readonly #system: System;
  #withContent: UIView[] = [];
  /** For each upper limit, the length that the constraints inside its view asked for. */
  readonly #wanted = new Map<Link, number>();

  /** `root` counts as framed, whatever lays it out. */
  constructor(system: System, root?: UIView) {
    this.#system = system;
    for (const view of system.views) {
      const box = assignedBoxOf(view);
      const page = pageOf(view);
      if (view === root || isFramedByConstraints(view)) this.framed.add(view);
      else if (!box && !page) this.flowing.set(view, cssSizingOf(view));
    }
  }

  /** The solved value of a part; undefined if it was a given, or nothing speaks of it. */
  valueOf(item: NSLayoutItem, part: Part): number | undefined {
    const variable = this.equations.variables.get(item)?.[part];
    return variable === undefined ? undefined : (this.values.get(variable) ?? 0);
  }

  /** The length at which an inequality that CSS keeps would just hold. */
  boundOf(link: Link): number {
    const { firstItem, firstAttribute, secondItem, relation, constant } = link.constraint;
    if (!secondItem) return constant;
    const slack = evaluate(this.equations.rowFor(link), this.values);
    const part = SIZE + axisOf(firstAttribute);
    const length =
      this.valueOf(firstItem, part) ?? givenPart(this.inputs, firstItem as UIView, part);
    return snap(length + (relation === 'lessThanOrEqual' ? slack : -slack));
  }

  /** The widths below which the required constraints inside these views could not hold. */
  leastWidthsOf(views: UIView[]): Map<UIView, number> {
    if (views.length) this.#solveOnce(new Map(views.map((view) => [view, [NARROWEST, SMALLEST]])));
    return new Map(views.map((view) => [view, snap(this.valueOf(view, SIZE) ?? 0)]));
  }

  *measure(): Steps {
    const sized = [...this.flowing]
      .filter(
        ([view, { exact, limits }]) =>
          exact.length ||
          limits.some(isCappedByItem) ||
          AXES.some((axis) => tiesTo(view, axis).length),
      )
      .map(([view]) => view);
    this.#withContent = [...this.framed, ...sized].filter(mayHaveContent);
    const unmeasured = this.#withContent.filter(
      (view) => contents.get(view)?.font !== fontOf(view),
    );
    yield unmeasured.map(measuring);
    unmeasured.forEach(watchContent);
  }

  /** Solves, wraps text at the widths found, and solves again if that changed a height. */
  *solve(targets: Targets): Steps {
    for (let round = 0; ; round++) {
      this.#solveOnce(targets);
      const rewrapped = this.#withContent.flatMap((view) => {
        const content = contents.get(view);
        if (!content?.heightAt) return [];
        const exact = this.valueOf(view, SIZE) ?? givenPart(this.inputs, view, SIZE);
        // Down, since the frame may be once it is on device pixels.
        const width = Math.floor(exact * devicePixelRatio + 1e-3) / devicePixelRatio;
        return width === content.wrappedAt ? [] : [{ content, width, height: content.size[1] }];
      });
      if (!rewrapped.length || round === MAX_WRAPS) return;
      yield rewrapped.map(({ content, width }) => wrapping(content, width));
      if (rewrapped.every(({ content, height }) => content.size[1] === height)) return;
    }
  }

  #solveOnce(given: Targets): void {
    const inputs = new Inputs();
    const targets = new Map(given);
    const kept = new Set([...this.flowing.values()].flatMap(({ limits }) => limits));
    for (const view of this.flowing.keys()) {
      // What is not rendered has no size to hold its subviews to.
      if (!inputs.read(view, 'rendered', () => !!sizeOf(view)))
        targets.set(view, [SMALLEST, SMALLEST]);
    }
    const isUnknown = (view: UIView, part: Part): boolean =>
      this.framed.has(view) ||
      !!(this.flowing.get(view)?.exact[part - SIZE] ?? targets.get(view)?.[part - SIZE]);
    const equations = new Equations(inputs, isUnknown);
    const { implicit, explicit } = equations;
    for (const link of this.#system.links) if (!kept.has(link)) equations.add(link);
    const caps = [...kept].filter(isCappedByItem);
    for (const link of caps) explicit.push(...this.#roomUnder(link, equations, inputs, isUnknown));
    for (const [view, sizes] of targets) {
      sizes.forEach((target, axis) => {
        const isUsed =
          this.framed.has(view) || equations.variables.get(view)?.[SIZE + axis] !== undefined;
        if (target && isUsed) explicit.push(equations.bound(view, SIZE + axis, 0, ...target));
      });
    }
    for (const view of this.#withContent) {
      inputs.read(view, 'font', () => fontOf(view));
      for (const axis of AXES) {
        const content = contents.get(view);
        let length = content?.size[axis] ?? -1;
        if (length < 0 || !isUnknown(view, SIZE + axis)) continue;
        // An intrinsic size is that of the alignment rect, but HTML fills the frame.
        if (!content!.isHTML) length += ornamentOf(inputs, view, axis)[1];
        const [hugging, resistance] = content!.priorities?.[axis] ?? [];
        explicit.push(
          equations.bound(view, SIZE + axis, -1, length, huggingOf(view, axis, hugging)),
          equations.bound(view, SIZE + axis, 1, length, resistanceOf(view, axis, resistance)),
        );
      }
    }
    const { pull } = this.#system;
    if (pull) explicit.push(equations.bound(pull[0], pull[1], 0, pull[2], FAINTEST));
    const rows = implicit.concat(explicit);
    Object.assign(this, { inputs, equations, rows }, solveBreaking(rows));
    for (const link of caps) {
      const { firstItem, firstAttribute } = link.constraint;
      const length = this.valueOf(firstItem, SIZE + axisOf(firstAttribute));
      if (length !== undefined) this.#wanted.set(link, length);
    }
  }

  /**
   * Asks the item that caps a view for room for the view's natural length. Without that, a stack
   * that fits the view and the view that keeps within the stack would shrink each other away.
   */
  #roomUnder(
    link: Link,
    equations: Equations,
    inputs: Inputs,
    isUnknown: (view: UIView, part: Part) => boolean,
  ): Equation[] {
    const view = link.constraint.firstItem as UIView;
    const axis = axisOf(link.constraint.firstAttribute);
    // Just under the view's resistance, so that the wish never compresses the view itself.
    const priority = Math.min(resistanceOf(view, axis), link.constraint.priority) - FAINTEST;
    const row = { ...equations.rowFor(link), priority };
    if (isUnknown(view, SIZE + axis)) return [row];
    const natural = this.#wanted.get(link) ?? contents.get(view)?.size[axis] ?? -1;
    row.constant += givenPart(inputs, view, SIZE + axis) - natural;
    return natural < 0 ? [] : [row];
  }
}
