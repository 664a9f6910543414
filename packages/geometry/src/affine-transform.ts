import { labelledNumbers } from './arguments.js';
import { coerce, listed, storedIn, Struct, type Shape } from './struct.js';

interface TransformFields {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly tx: number;
  readonly ty: number;
}

/** The six entries, by name or in an array, or the labels of one of Swift's initialisers. */
export type CGAffineTransformLike =
  | TransformFields
  | readonly number[]
  | { readonly translationX: number; readonly y: number }
  | { readonly scaleX: number; readonly y: number }
  | { readonly rotationAngle: number };

const translation = (x: number, y: number): number[] => [1, 0, 0, 1, x, y];
const scale = (x: number, y: number): number[] => [x, 0, 0, y, 0, 0];
function rotation(angle: number): number[] {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [cos, sin, -sin, cos, 0, 0];
}

const TRANSFORM: Shape = {
  name: 'CGAffineTransform',
  fields: ['a', 'b', 'c', 'd', 'tx', 'ty'],
  example: 'view.transform',
  unpack: (value, call) =>
    'translationX' in value
      ? translation(...labelledNumbers(call, value, ['translationX', 'y']))
      : 'scaleX' in value
        ? scale(...labelledNumbers(call, value, ['scaleX', 'y']))
        : 'rotationAngle' in value
          ? rotation(...labelledNumbers(call, value, ['rotationAngle']))
          : undefined,
};
let identity: CGAffineTransform | undefined;

/** An immutable 2D transform. Its entries are those of CSS's `matrix()`, in the same order. */
export class CGAffineTransform extends Struct<TransformFields, CGAffineTransformLike> {
  /** What x adds to the new x. */
  declare readonly a: number;
  /** What x adds to the new y. */
  declare readonly b: number;
  /** What y adds to the new x. */
  declare readonly c: number;
  /** What y adds to the new y. */
  declare readonly d: number;
  /** Points moved to the right. */
  declare readonly tx: number;
  /** Points moved down. */
  declare readonly ty: number;

  constructor(value: CGAffineTransformLike);
  constructor(a: number, b: number, c: number, d: number, tx: number, ty: number);
  constructor(...args: unknown[]) {
    super(TRANSFORM, args);
  }

  /** `value` as a `CGAffineTransform`. An error names `call` as the place where it was given. */
  static from(value: CGAffineTransformLike, call?: string): CGAffineTransform {
    return coerce(CGAffineTransform, TRANSFORM, value, call);
  }

  /** The transform that changes nothing. */
  static get identity(): CGAffineTransform {
    return (identity ??= new CGAffineTransform(scale(1, 1)));
  }

  /** Whether this is exactly the identity. */
  get isIdentity(): boolean {
    return this === identity || this.equalTo(scale(1, 1));
  }

  /** This transform, then `other`. */
  concatenating(other: CGAffineTransformLike): CGAffineTransform {
    const { a, b, c, d, tx, ty } = CGAffineTransform.from(other, 'CGAffineTransform.concatenating');
    return new CGAffineTransform(
      this.a * a + this.b * c,
      this.a * b + this.b * d,
      this.c * a + this.d * c,
      this.c * b + this.d * d,
      this.tx * a + this.ty * c + tx,
      this.tx * b + this.ty * d + ty,
    );
  }

  /** The transform that undoes this one, or this one if none does, as in CoreGraphics. */
  inverted(): CGAffineTransform {
    if (this === CGAffineTransform.identity) return this;
    const { a, b, c, d, tx, ty } = this;
    const determinant = a * d - b * c;
    const entries = [d, -b, -c, a, c * ty - d * tx, b * tx - a * ty].map((n) => n / determinant);
    return entries.every(isFinite) ? new CGAffineTransform(entries) : this;
  }

  /** A translation, then this transform. */
  translatedBy(options: { x: number; y: number }): CGAffineTransform {
    return after(
      translation(...labelledNumbers('CGAffineTransform.translatedBy', options, ['x', 'y'])),
      this,
    );
  }

  /** A scale, then this transform. */
  scaledBy(options: { x: number; y: number }): CGAffineTransform {
    return after(
      scale(...labelledNumbers('CGAffineTransform.scaledBy', options, ['x', 'y'])),
      this,
    );
  }

  /** A rotation in radians, clockwise on screen, then this transform. */
  rotated(options: { by: number }): CGAffineTransform {
    return after(rotation(...labelledNumbers('CGAffineTransform.rotated', options, ['by'])), this);
  }

  /** The form that UIKit logs: `[1, 0, 0, 1, 0, 0]`. */
  override toString(): string {
    return `[${listed(storedIn(this))}]`;
  }
}

const after = (first: number[], second: CGAffineTransform): CGAffineTransform =>
  new CGAffineTransform(first).concatenating(second);
