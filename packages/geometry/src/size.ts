import { CGAffineTransform, type CGAffineTransformLike } from './affine-transform.js';
import { coerce, Struct, type Shape } from './struct.js';

interface SizeFields {
  readonly width: number;
  readonly height: number;
}

/** `{ width, height }`, or an array in that order. */
export type CGSizeLike = SizeFields | readonly number[];

const SIZE: Shape = { name: 'CGSize', fields: ['width', 'height'], example: 'view.frame' };
let zero: CGSize | undefined;

/** An immutable width and height. */
export class CGSize extends Struct<SizeFields, CGSizeLike> {
  /** In points; may be negative. */
  declare readonly width: number;
  /** In points; may be negative. */
  declare readonly height: number;

  constructor(value?: CGSizeLike);
  constructor(width: number, height: number);
  constructor(...args: unknown[]) {
    super(SIZE, args);
  }

  /** `value` as a `CGSize`. An error names `call` as the place where it was given. */
  static from(value: CGSizeLike, call?: string): CGSize {
    return coerce(CGSize, SIZE, value, call);
  }

  /** Every field 0. */
  static get zero(): CGSize {
    return (zero ??= new CGSize());
  }

  /** This size taken as a vector through `transform`, whose translation has no effect. */
  applying(transform: CGAffineTransformLike): CGSize {
    const { a, b, c, d } = CGAffineTransform.from(transform, 'CGSize.applying');
    const { width, height } = this;
    return new CGSize(a * width + c * height, b * width + d * height);
  }
}
