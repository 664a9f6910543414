/** 0 is horizontal, 1 vertical. */
export type Axis = 0 | 1;

/** One value for each axis. */
export type Pair<Value> = readonly [x: Value, y: Value];

/** Points, or points per millisecond. */
export type Vector = Pair<number>;

/** The offsets that content may rest at along one axis, and the length of the bounds there. */
export interface Span {
  readonly min: number;
  readonly max: number;
  readonly length: number;
}

export const ZERO: Vector = [0, 0];

/** Points. Browsers round scroll ranges to whole pixels, so less room than this is none. */
export const PIXEL_TOLERANCE = 1;

export const perAxis = <Value>(value: (axis: Axis) => Value): Pair<Value> => [value(0), value(1)];

export const isSameVector = (a: Vector, b: Vector): boolean => a[0] === b[0] && a[1] === b[1];

export const dominantAxis = ([x, y]: Vector): Axis => (Math.abs(x) > Math.abs(y) ? 0 : 1);

/** Whether the offset can still grow (`direction` above 0) or shrink. */
export const hasRoom = ({ min, max }: Span, offset: number, direction: number): boolean =>
  (direction > 0 ? max - offset : offset - min) >= PIXEL_TOLERANCE;

export const roundToPixel = (value: number): number =>
  Math.round(value * devicePixelRatio) / devicePixelRatio;
