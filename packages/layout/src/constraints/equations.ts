import { isKindOf, isRightToLeft } from '@uikit-elements/element';
import {
  boundsOriginOf,
  boxOf,
  elementOf,
  isView,
  sizeOf,
  type UIView,
} from '@uikit-elements/view';
import { baselineIn, ornamentOf } from './alignment.js';
import {
  AXES,
  PLAIN_ATTRIBUTES,
  isDirectional,
  isMargin,
  plain,
  type Axis,
  type NSLayoutAttribute,
} from './attributes.js';
import { guideState, parentOf, viewOf, type Link, type NSLayoutItem } from './graph.js';
import { GUIDE_INSETS, keyboardHeightIn, providedGuide } from './guides.js';
import type { Inputs } from './inputs.js';
import { REQUIRED, addTerm, type Row } from './solver/row.js';
import type { UILayoutGuide } from './ui-layout-guide.js';

/** An item's x, y, width or height in its superview or owner: its axis, plus `SIZE` for a size. */
export type Part = number;
export const SIZE = 2;
const PART_NAMES = ['x', 'y', 'width', 'height'];

// Made once: a closure would cost an allocation for each side of every constraint.
const PART_READERS = [
  ...(['x', 'y'] as const).map((name) => (view: UIView) => boxOf(view)[name]),
  ...AXES.map((axis) => (view: UIView) => sizeOf(view)?.[axis] ?? 0),
];
const BASELINE_READERS = [false, true].map((isLast) => (view: UIView) => baselineIn(view, isLast));
const readDirection = (view: UIView): boolean => isRightToLeft(elementOf(view));

export interface Equation extends Row {
  link?: Link;
  /** The item whose size this keeps from being negative. */
  item?: NSLayoutItem;
}

const newRow = (isEquality: boolean, priority: number, constant: number): Equation => ({
  terms: new Map(),
  constant,
  isEquality,
  priority,
  // Spelled out, so that all rows have one shape for the JavaScript engine.
  link: undefined,
  item: undefined,
});

/** Turns constraints into rows. A part that is not for the solver to find goes in as a number. */
export class Equations {
  /** Rows that stand for no constraint, and so are never broken. */
  readonly implicit: Equation[] = [];
  readonly explicit: Equation[] = [];
  readonly variables = new Map<NSLayoutItem, number[]>();
  readonly #inputs: Inputs;
  readonly #isUnknown: (view: UIView, part: Part) => boolean;
  #count = 0;

  constructor(inputs: Inputs, isUnknown: (view: UIView, part: Part) => boolean) {
    this.#inputs = inputs;
    this.#isUnknown = isUnknown;
  }

  variableFor(item: NSLayoutItem, part: Part): number {
    let variables = this.variables.get(item);
    if (!variables) this.variables.set(item, (variables = []));
    if (variables[part] === undefined) {
      variables[part] = this.#count++;
      if (part >= SIZE)
        this.implicit.push(Object.assign(this.bound(item, part, 1, 0, REQUIRED), { item }));
    }
    return variables[part];
  }

  /** The row that keeps a part at least (`side` 1), at most (-1) or exactly (0) at a value. */
  bound(item: NSLayoutItem, part: Part, side: number, value: number, priority: number): Row {
    const row = newRow(!side, priority, -value * (side || 1));
    row.terms.set(this.variableFor(item, part), side || 1);
    return row;
  }

  add(link: Link): void {
    this.explicit.push(this.rowFor(link));
  }

  rowFor(link: Link): Equation {
    const { constraint, ancestor } = link;
    const { firstItem, firstAttribute, secondItem, secondAttribute, relation } = constraint;
    const sign = relation === 'lessThanOrEqual' ? -1 : 1;
    const row = newRow(relation === 'equal', constraint.priority, -sign * constraint.constant);
    const isMirrored =
      (isDirectional(firstAttribute) || isDirectional(secondAttribute)) &&
      this.#inputs.read(ancestor, 'direction', readDirection);
    this.#addAttribute(row, link, firstItem, firstAttribute, sign, isMirrored);
    if (secondItem) {
      const factor = -sign * constraint.multiplier;
      this.#addAttribute(row, link, secondItem, secondAttribute, factor, isMirrored);
    }
    if (isMirrored && constraint.multiplier !== 1) {
      this.#addPart(row, ancestor, SIZE, sign * (1 - constraint.multiplier));
    }
    row.link = link;
    return row;
  }

  #addAttribute(
    row: Row,
    { ancestor, views }: Link,
    item: NSLayoutItem,
    attribute: NSLayoutAttribute,
    factor: number,
    isMirrored: boolean,
  ): void {
    const { 0: axis, 1: share } = PLAIN_ATTRIBUTES[plain(attribute)] as readonly [Axis, number?];
    if (share === undefined) {
      if (isView(item)) row.constant -= factor * ornamentOf(this.#inputs, item, axis)[1];
      return this.#addPart(row, item, SIZE + axis, factor);
    }
    let view = viewOf(item)!;
    if (isMargin(attribute)) item = providedGuide(view, 'layoutMarginsGuide');
    // As in UIKit, a scroll view's edges are those of its content when seen from inside.
    else if (
      item === ancestor &&
      views.length > 1 &&
      share !== 0.5 &&
      isKindOf(view, 'UIScrollView')
    ) {
      item = providedGuide(view, 'contentLayoutGuide');
    }
    // Mirrored places count leftwards from the ancestor's right edge.
    if (isMirrored) factor = -factor;
    let along: number = isMirrored ? 1 - share : share;
    const baseline =
      (attribute === 'firstBaseline' || attribute === 'lastBaseline') &&
      this.#inputs.read(view, attribute, BASELINE_READERS[share]!);
    if (baseline) {
      along = baseline[1];
      row.constant += factor * baseline[0];
    } else if (item === view) {
      const ornament = ornamentOf(this.#inputs, view, axis);
      row.constant += factor * (ornament[0] - along * ornament[1]);
    }
    if (along) this.#addPart(row, item, SIZE + axis, factor * along);
    const kind = isView(item) ? undefined : item[guideState].kind;
    if (item !== view) this.#addPart(row, item, axis, factor);
    if (kind === 'frameLayoutGuide' && view === ancestor) this.#addOffset(row, view, axis, factor);
    let isScrolled = item !== view && (!kind || kind === 'contentLayoutGuide');
    for (; view !== ancestor; view = parentOf(view)!, isScrolled = true) {
      if (isScrolled && isKindOf(view, 'UIScrollView')) this.#addOffset(row, view, axis, -factor);
      this.#addPart(row, view, axis, factor);
    }
  }

  #addOffset(row: Row, view: UIView, axis: Axis, factor: number): void {
    const read = (): number => boundsOriginOf(view)[axis ? 'y' : 'x'];
    row.constant += factor * this.#inputs.read(view, `offset${axis}`, read);
  }

  #addPart(row: Row, item: NSLayoutItem, part: Part, factor: number): void {
    if (isView(item) ? this.#isUnknown(item, part) : !item[guideState].kind) {
      addTerm(row, this.variableFor(item, part), factor);
    } else if (isView(item)) {
      row.constant += factor * givenPart(this.#inputs, item, part);
    } else {
      this.#addProvidedPart(row, item, part, factor);
    }
  }

  #addProvidedPart(row: Row, guide: UILayoutGuide, part: Part, factor: number): void {
    const { kind, owner } = guide[guideState] as { kind: string; owner: UIView };
    const insetsOf = GUIDE_INSETS[kind];
    if (kind === 'contentLayoutGuide') {
      if (part >= SIZE) addTerm(row, this.variableFor(guide, part), factor);
    } else if (insetsOf) {
      const { top, left, bottom, right } = this.#inputs.read(owner, kind, () => insetsOf(owner));
      row.constant += factor * [left, top, -left - right, -top - bottom][part]!;
      if (part >= SIZE) this.#addPart(row, owner, part, factor);
    } else {
      const height = this.#inputs.read(owner, kind, () => keyboardHeightIn(owner));
      row.constant += factor * [0, -height, 0, height][part]!;
      if (part === 1 || part === SIZE)
        this.#addPart(row, owner, part === 1 ? SIZE + 1 : SIZE, factor);
    }
  }
}

/** A part of a frame that was assigned, or that CSS gave. */
export const givenPart = (inputs: Inputs, view: UIView, part: Part): number =>
  inputs.read(view, PART_NAMES[part]!, PART_READERS[part]!);
