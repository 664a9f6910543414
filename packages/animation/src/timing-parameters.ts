import {
  coerce,
  enumType,
  lengthType,
  numberType,
  numberWhere,
  pointType,
} from '@uikit-elements/element';
import { checkLabels, type CGPoint, type CGPointLike } from '@uikit-elements/geometry';
import {
  CONTROL_POINTS,
  bezier,
  bouncySpring,
  fittedSpring,
  freeSpring,
  type Curve,
  type UIViewAnimationCurve,
} from './curves.js';
import { bounceType } from './options.js';

/** Gives the curve of timing parameters, for an animation of so many seconds. */
export const curveFor = Symbol();

const curveType = /* @__PURE__ */ enumType('easeInOut', 'easeIn', 'easeOut', 'linear');
const positiveType = /* @__PURE__ */ numberWhere(
  'a finite number above 0',
  (value) => value > 0 && value < Infinity,
);

/** A cubic Bézier curve: a named one, or one through two control points. */
export class UICubicTimingParameters {
  /** Null if the curve was given by its control points. */
  readonly animationCurve: UIViewAnimationCurve | null = null;
  /** The control point nearer the start. */
  readonly controlPoint1: CGPoint;
  /** The control point nearer the end. */
  readonly controlPoint2: CGPoint;

  constructor(
    init?:
      | { animationCurve: UIViewAnimationCurve }
      | { controlPoint1: CGPointLike; controlPoint2: CGPointLike },
  ) {
    const call = 'new UICubicTimingParameters';
    const given = (init ?? {}) as Record<string, unknown>;
    const isNamed = given.animationCurve !== undefined;
    checkLabels(call, init, isNamed ? ['animationCurve'] : ['controlPoint1', 'controlPoint2']);
    if (isNamed) this.animationCurve = coerce(curveType, given.animationCurve, `${call}: curve`);
    // With no argument, Core Animation's default curve.
    const points = this.animationCurve ? CONTROL_POINTS[this.animationCurve] : [0.25, 0.1, 0.25, 1];
    const read = (label: string, index: number): CGPoint => {
      const value = init && !isNamed ? given[label] : points.slice(index, index + 2);
      const point = coerce(pointType, value, `${call}: ${label}`);
      if (point.x >= 0 && point.x <= 1) return point;
      throw new RangeError(`${call}: ${label}.x is a time, and must be from 0 to 1.`);
    };
    this.controlPoint1 = read('controlPoint1', 0);
    this.controlPoint2 = read('controlPoint2', 2);
  }

  /** @internal */
  [curveFor](_duration: number): Curve {
    const { controlPoint1: first, controlPoint2: second } = this;
    return bezier(first.x, first.y, second.x, second.y);
  }
}

/** Whole distances per second. Of `dx` and `dy`, the one further from 0 counts. */
type Velocity = { readonly dx: number; readonly dy: number };

/** A spring: by damping ratio, by duration and bounce, or by its physics. */
export class UISpringTimingParameters {
  /** The velocity at the start, in whole distances per second. */
  readonly initialVelocity: Velocity;
  readonly #curve: (duration: number) => Curve;

  constructor(
    init?: (
      | { dampingRatio: number }
      | { duration: number; bounce?: number }
      | { mass: number; stiffness: number; damping: number }
    ) & { initialVelocity?: Velocity },
  ) {
    const call = 'new UISpringTimingParameters';
    // With no argument, the spring of UIKit's own transitions.
    const given: Record<string, unknown> = init ?? { mass: 3, stiffness: 1000, damping: 500 };
    const labels = [['dampingRatio'], ['duration', 'bounce']].find(
      ([label]) => given[label!] != null,
    );
    checkLabels(call, init, [...(labels ?? ['mass', 'stiffness', 'damping']), 'initialVelocity']);
    const read = (label: string, type = positiveType): number =>
      coerce(type, given[label], `${call}: ${label}`);
    const vector = init?.initialVelocity ?? { dx: 0, dy: 0 };
    const dx = coerce(numberType, vector.dx, `${call}: initialVelocity.dx`);
    const dy = coerce(numberType, vector.dy, `${call}: initialVelocity.dy`);
    const velocity = Math.abs(dx) < Math.abs(dy) ? dy : dx;
    this.initialVelocity = Object.freeze({ dx, dy });
    if (given.dampingRatio != null) {
      const ratio = read('dampingRatio', lengthType);
      this.#curve = (duration) => fittedSpring(ratio, duration, velocity);
      return;
    }
    let curve: Curve;
    if (labels) {
      const bounce = given.bounce == null ? 0 : read('bounce', bounceType);
      curve = bouncySpring(read('duration'), bounce, velocity);
    } else {
      const [mass, stiffness] = [read('mass'), read('stiffness')];
      // Core Animation treats more than critical damping as critical.
      const ratio = Math.min(read('damping', lengthType) / 2 / Math.sqrt(mass * stiffness), 1);
      curve = freeSpring(ratio, Math.sqrt(stiffness / mass), velocity);
    }
    this.#curve = () => curve;
  }

  /** @internal */
  [curveFor](duration: number): Curve {
    return this.#curve(duration);
  }
}

/** The timing of a property animator. */
export type UITimingCurveProvider = UICubicTimingParameters | UISpringTimingParameters;
