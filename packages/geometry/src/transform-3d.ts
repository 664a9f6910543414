import { CGAffineTransform, type CGAffineTransformLike } from './affine-transform.js';
import { checkNumber } from './arguments.js';
import { coerce, storedIn, Struct, type Shape } from './struct.js';

type Index = 1 | 2 | 3 | 4;
type Transform3DFields = Readonly<Record<`m${Index}${Index}`, number>>;

/** The sixteen entries, by name (as a `DOMMatrix` has them) or row by row in an array. */
export type CATransform3DLike = Transform3DFields | readonly number[];

const INDICES = [0, 1, 2, 3];

const TRANSFORM_3D: Shape = {
  name: 'CATransform3D',
  fields: /* @__PURE__ */ INDICES.flatMap((row) => INDICES.map((at) => `m${row + 1}${at + 1}`)),
  example: 'view.transform3D',
};

/** An immutable 3D transform. Its entries are those of CSS's `matrix3d()`, in the same order. */
export class CATransform3D extends Struct<Transform3DFields, CATransform3DLike> {
  /** What x adds to the new x. */
  declare readonly m11: number;
  /** What x adds to the new y. */
  declare readonly m12: number;
  /** What x adds to the new z. */
  declare readonly m13: number;
  /** What x adds to the perspective divisor. */
  declare readonly m14: number;
  /** What y adds to the new x. */
  declare readonly m21: number;
  /** What y adds to the new y. */
  declare readonly m22: number;
  /** What y adds to the new z. */
  declare readonly m23: number;
  /** What y adds to the perspective divisor. */
  declare readonly m24: number;
  /** What z adds to the new x. */
  declare readonly m31: number;
  /** What z adds to the new y. */
  declare readonly m32: number;
  /** What z adds to the new z. */
  declare readonly m33: number;
  /** The perspective: -1 over the distance of the eye, in points. */
  declare readonly m34: number;
  /** Points moved to the right. */
  declare readonly m41: number;
  /** Points moved down. */
  declare readonly m42: number;
  /** Points moved towards the eye. */
  declare readonly m43: number;
  /** The constant part of the perspective divisor. */
  declare readonly m44: number;

  constructor(value: CATransform3DLike) {
    super(TRANSFORM_3D, [value]);
  }

  /** `value` as a `CATransform3D`. An error names `call` as the place where it was given. */
  static from(value: CATransform3DLike, call?: string): CATransform3D {
    return coerce(CATransform3D, TRANSFORM_3D, value, call);
  }
}

const entriesOf = (call: string, transform: CATransform3DLike): readonly number[] =>
  storedIn(CATransform3D.from(transform, call));

/** `first`, and then `second`. */
function product(call: string, first: CATransform3DLike, second: CATransform3DLike): CATransform3D {
  const [a, b] = [entriesOf(call, first), entriesOf(call, second)];
  const entry = (row: number, column: number): number =>
    INDICES.reduce((sum, at) => sum + a[4 * row + at]! * b[4 * at + column]!, 0);
  return new CATransform3D(INDICES.flatMap((row) => INDICES.map((column) => entry(row, column))));
}

type Vector = [x: number, y: number, z: number];

const checked = (call: string, vector: Vector): Vector =>
  ['x', 'y', 'z'].map((name, index) => checkNumber(call, name, vector[index])) as Vector;

function translation(call: string, vector: Vector): CATransform3D {
  return new CATransform3D([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, ...checked(call, vector), 1]);
}

function scale(call: string, vector: Vector): CATransform3D {
  const [x, y, z] = checked(call, vector);
  return new CATransform3D([x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1]);
}

/** By Rodrigues' formula. An axis of no length turns nothing. */
function rotation(call: string, angle: number, vector: Vector): CATransform3D {
  const length = Math.hypot(...checked(call, vector));
  const [cos, sin] = [Math.cos(checkNumber(call, 'angle', angle)), Math.sin(angle)];
  if (!length) return CATransform3DIdentity;
  const axis = vector.map((part) => part / length) as Vector;
  const [x, y, z] = axis;
  const across = [
    [0, z, -y],
    [-z, 0, x],
    [y, -x, 0],
  ];
  const rows = axis.flatMap((a, row) => [
    ...axis.map((b, at) => a * b * (1 - cos) + (row === at ? cos : sin * across[row]![at]!) + 0),
    0,
  ]);
  return new CATransform3D([...rows, 0, 0, 0, 1]);
}

/** The transform that changes nothing. Give it perspective with `.with({ m34: -1 / 500 })`. */
export const CATransform3DIdentity: CATransform3D = /* @__PURE__ */ scale('', [1, 1, 1]);

/** A move, in points. */
export function CATransform3DMakeTranslation(x: number, y: number, z: number): CATransform3D {
  return translation('CATransform3DMakeTranslation', [x, y, z]);
}

/** A change of scale along each axis. */
export function CATransform3DMakeScale(x: number, y: number, z: number): CATransform3D {
  return scale('CATransform3DMakeScale', [x, y, z]);
}

/** A turn by `angle` radians about an axis. */
export function CATransform3DMakeRotation(
  angle: number,
  x: number,
  y: number,
  z: number,
): CATransform3D {
  return rotation('CATransform3DMakeRotation', angle, [x, y, z]);
}

/** A move, and then `transform`. */
export function CATransform3DTranslate(
  transform: CATransform3DLike,
  x: number,
  y: number,
  z: number,
): CATransform3D {
  const call = 'CATransform3DTranslate';
  return product(call, translation(call, [x, y, z]), transform);
}

/** A change of scale, and then `transform`. */
export function CATransform3DScale(
  transform: CATransform3DLike,
  x: number,
  y: number,
  z: number,
): CATransform3D {
  const call = 'CATransform3DScale';
  return product(call, scale(call, [x, y, z]), transform);
}

/** A turn, and then `transform`. */
export function CATransform3DRotate(
  transform: CATransform3DLike,
  angle: number,
  x: number,
  y: number,
  z: number,
): CATransform3D {
  const call = 'CATransform3DRotate';
  return product(call, rotation(call, angle, [x, y, z]), transform);
}

/** `first`, and then `second`. */
export function CATransform3DConcat(
  first: CATransform3DLike,
  second: CATransform3DLike,
): CATransform3D {
  return product('CATransform3DConcat', first, second);
}

/** Whether it changes nothing. */
export function CATransform3DIsIdentity(transform: CATransform3DLike): boolean {
  return CATransform3D.from(transform, 'CATransform3DIsIdentity').equalTo(CATransform3DIdentity);
}

/** The 3D transform that does what a 2D one does. */
export function CATransform3DMakeAffineTransform(transform: CGAffineTransformLike): CATransform3D {
  const { a, b, c, d, tx, ty } = CGAffineTransform.from(
    transform,
    'CATransform3DMakeAffineTransform',
  );
  return new CATransform3D([a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, tx, ty, 0, 1]);
}

/** What a transform does in the plane, leaving out depth and perspective. */
export function CATransform3DGetAffineTransform(transform: CATransform3DLike): CGAffineTransform {
  const { m11, m12, m21, m22, m41, m42 } = CATransform3D.from(
    transform,
    'CATransform3DGetAffineTransform',
  );
  return new CGAffineTransform(m11, m12, m21, m22, m41, m42);
}

/** Whether a 2D transform can do the same. */
export function CATransform3DIsAffine(transform: CATransform3DLike): boolean {
  const whole = CATransform3D.from(transform, 'CATransform3DIsAffine');
  return whole.equalTo(CATransform3DMakeAffineTransform(CATransform3DGetAffineTransform(whole)));
}
