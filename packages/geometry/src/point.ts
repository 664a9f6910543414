import { CGAffineTransform, type CGAffineTransformLike } from './affine-transform.js';
import { coerce, Struct, type Shape } from './struct.js';

interface PointFields {
  readonly x: number;
  readonly y: number;
}

/** `{ x, y }`, or an array in that order. */
export type CGPointLike = PointFields | readonly number[];

const POINT: Shape = { name: 'CGPoint', fields: ['x', 'y'], example: 'view.frame' };
let zero: CGPoint | undefined;

/** An immutable position. */
export class CGPoint extends Struct<PointFields, CGPointLike> {
  /** Points to the right. */
  declare readonly x: number;
  /** Points down. */
  declare readonly y: number;

  constructor(value?: CGPointLike);
  constructor(x: number, y: number);
  constructor(...args: unknown[]) {
    super(POINT, args);
  }

  /** `value` as a `CGPoint`. An error names `call` as the place where it was given. */
  static from(value: CGPointLike, call?: string): CGPoint {
    return coerce(CGPoint, POINT, value, call);
  }

  /** Every field 0. */
  static get zero(): CGPoint {
    return (zero ??= new CGPoint());
  }

  /** Where `transform` takes this point. */
  applying(transform: CGAffineTransformLike): CGPoint {
    const { a, b, c, d, tx, ty } = CGAffineTransform.from(transform, 'CGPoint.applying');
    const { x, y } = this;
    return new CGPoint(a * x + c * y + tx, b * x + d * y + ty);
  }
}
