import { CGAffineTransform, type CGAffineTransformLike } from './affine-transform.js';
import { checkLabels, checkNumber, labelledNumbers, wrongKind } from './arguments.js';
import { UIEdgeInsets, type UIEdgeInsetsLike } from './edge-insets.js';
import { clamp } from './numbers.js';
import { CGPoint, type CGPointLike } from './point.js';
import { CGSize, type CGSizeLike } from './size.js';
import { coerce, HALF_OF_MAX, storedIn, Struct, type Shape } from './struct.js';

interface RectFields {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface RectParts {
  readonly origin: CGPointLike;
  readonly size: CGSizeLike;
}

/** `{ x, y, width, height }` (so a `DOMRect` too), an array in that order, or `{ origin, size }`. */
export type CGRectLike = RectFields | RectParts | readonly number[];

const EDGES = ['minXEdge', 'minYEdge', 'maxXEdge', 'maxYEdge'] as const;

/** A side of a rect. */
export type CGRectEdge = (typeof EDGES)[number];

const RECT: Shape = {
  name: 'CGRect',
  fields: ['x', 'y', 'width', 'height'],
  example: 'view.frame',
  unpack: (value, call) =>
    value instanceof CGRect
      ? [...storedIn(value)]
      : 'origin' in value
        ? [
            ...storedIn(CGPoint.from(value['origin'] as CGPointLike, call)),
            ...storedIn(CGSize.from(value['size'] as CGSizeLike, call)),
          ]
        : undefined,
  // CoreGraphics' width is never negative. x must follow suit, or `{ ...rect }` would be elsewhere.
  read: (stored, index) =>
    index > 1 ? Math.abs(stored[index]!) : stored[index]! + Math.min(stored[index + 2]!, 0),
};
let zero: CGRect | undefined;
let nullRect: CGRect | undefined;
let infinite: CGRect | undefined;

const sizedOrNull = (x: number, y: number, width: number, height: number): CGRect =>
  width >= 0 && height >= 0 ? new CGRect(x, y, width, height) : CGRect.null;

const between = (minX: number, minY: number, maxX: number, maxY: number): CGRect =>
  sizedOrNull(minX, minY, maxX - minX, maxY - minY);

const inset = (rect: CGRect, top: number, left: number, bottom: number, right: number): CGRect =>
  rect.isNull
    ? rect
    : sizedOrNull(
        rect.x + left,
        rect.y + top,
        rect.width - (left + right),
        rect.height - (top + bottom),
      );

/** An immutable rectangle. Only `origin`, `size` and `toString()` show a negative size as given. */
export class CGRect extends Struct<RectFields & RectParts, CGRectLike> {
  /** The left edge. */
  declare readonly x: number;
  /** The top edge. */
  declare readonly y: number;
  /** In points; never negative. */
  declare readonly width: number;
  /** In points; never negative. */
  declare readonly height: number;

  constructor(value?: CGRectLike);
  constructor(x: number, y: number, width: number, height: number);
  constructor(...args: unknown[]) {
    super(RECT, args);
  }

  /** `value` as a `CGRect`. An error names `call` as the place where it was given. */
  static from(value: CGRectLike, call?: string): CGRect {
    return coerce(CGRect, RECT, value, call);
  }

  /** Every field 0. */
  static get zero(): CGRect {
    return (zero ??= new CGRect());
  }

  /** No rect at all: the intersection of two that do not meet. */
  static get null(): CGRect {
    return (nullRect ??= new CGRect(Infinity, Infinity, 0, 0));
  }

  /** The rect that contains every other. */
  static get infinite(): CGRect {
    return (infinite ??= new CGRect(-HALF_OF_MAX, -HALF_OF_MAX, 2 * HALF_OF_MAX, 2 * HALF_OF_MAX));
  }

  /** The corner that `size` extends from. */
  get origin(): CGPoint {
    return new CGPoint(storedIn(this).slice(0, 2));
  }

  /** The size as given, which may be negative. */
  get size(): CGSize {
    return new CGSize(storedIn(this).slice(2));
  }

  /** The left edge. */
  get minX(): number {
    return this.x;
  }

  /** Halfway from left to right. */
  get midX(): number {
    return this.x + this.width / 2;
  }

  /** The right edge. */
  get maxX(): number {
    return this.x + this.width;
  }

  /** The top edge. */
  get minY(): number {
    return this.y;
  }

  /** Halfway from top to bottom. */
  get midY(): number {
    return this.y + this.height / 2;
  }

  /** The bottom edge. */
  get maxY(): number {
    return this.y + this.height;
  }

  /** Whether this is `CGRect.null`. */
  get isNull(): boolean {
    return this.x === Infinity || this.y === Infinity;
  }

  /** Whether this is null or has no area. */
  get isEmpty(): boolean {
    return this.isNull || !this.width || !this.height;
  }

  /** Whether this is `CGRect.infinite`. */
  get isInfinite(): boolean {
    return this.equalTo(CGRect.infinite);
  }

  /** The same area with no negative side. */
  get standardized(): CGRect {
    return inset(this, 0, 0, 0, 0);
  }

  /** The smallest rect of whole numbers that contains this one. */
  get integral(): CGRect {
    return between(
      Math.floor(this.x),
      Math.floor(this.y),
      Math.ceil(this.maxX),
      Math.ceil(this.maxY),
    );
  }

  /** A copy with some of `x`, `y`, `width`, `height`, `origin` and `size` changed. */
  override with(changes: Partial<RectFields & RectParts>): this {
    const call = 'CGRect.with';
    checkLabels(call, changes, [...RECT.fields, 'origin', 'size']);
    const { origin, size, ...fields } = { ...changes };
    const base =
      origin === undefined && size === undefined
        ? this
        : {
            ...CGPoint.from(origin === undefined ? this.origin : origin, call),
            ...CGSize.from(size === undefined ? this.size : size, call),
          };
    return CGRect.from({ ...base, ...fields }, call) as this;
  }

  /** Whether both cover the same area, or both are null. */
  override equalTo(other: CGRectLike): boolean {
    const rect = CGRect.from(other, 'CGRect.equalTo');
    return this.isNull ? rect.isNull : super.equalTo(rect);
  }

  /** Moved by `dx` and `dy`. */
  offsetBy(options: { dx: number; dy: number }): CGRect {
    const [dx, dy] = labelledNumbers('CGRect.offsetBy', options, ['dx', 'dy']);
    return inset(this, dy, dx, -dy, -dx);
  }

  /** Shrunk by `dx` on the left and right and `dy` on the top and bottom; null if that is too much. */
  insetBy(options: { dx: number; dy: number }): CGRect {
    const [dx, dy] = labelledNumbers('CGRect.insetBy', options, ['dx', 'dy']);
    return inset(this, dy, dx, dy, dx);
  }

  /** Shrunk by edge insets. As in UIKit this is plain arithmetic: too much leaves a negative `size`. */
  inset(options: { by: UIEdgeInsetsLike }): CGRect {
    const call = 'CGRect.inset';
    checkLabels(call, options, ['by']);
    const { top, left, bottom, right } = UIEdgeInsets.from(options?.by, call);
    return this.isNull
      ? this
      : new CGRect(
          this.x + left,
          this.y + top,
          this.width - left - right,
          this.height - top - bottom,
        );
  }

  /** The smallest rect that contains both. */
  union(other: CGRectLike): CGRect {
    const rect = CGRect.from(other, 'CGRect.union');
    if (this.isNull) return rect;
    if (rect.isNull) return this;
    return between(
      Math.min(this.x, rect.x),
      Math.min(this.y, rect.y),
      Math.max(this.maxX, rect.maxX),
      Math.max(this.maxY, rect.maxY),
    );
  }

  /** What both cover: empty if they only touch, null if they do not meet. */
  intersection(other: CGRectLike): CGRect {
    const rect = CGRect.from(other, 'CGRect.intersection');
    return between(
      Math.max(this.x, rect.x),
      Math.max(this.y, rect.y),
      Math.min(this.maxX, rect.maxX),
      Math.min(this.maxY, rect.maxY),
    );
  }

  /** Whether the intersection is not null. Rects that only touch do intersect. */
  intersects(other: CGRectLike): boolean {
    return !this.intersection(CGRect.from(other, 'CGRect.intersects')).isNull;
  }

  /** Whether a point or a whole rect is inside. A point on the right or bottom edge is outside. */
  contains(other: CGPointLike | CGRectLike): boolean {
    const call = 'CGRect.contains';
    const value = Object(other) as object;
    // Index 2 is an array's width.
    if (['width', 'height', 'size', 2].some((key) => key in value)) {
      const { x, y, maxX, maxY, isNull } = CGRect.from(other as CGRectLike, call);
      return isNull || (x >= this.x && y >= this.y && maxX <= this.maxX && maxY <= this.maxY);
    }
    const { x, y } = CGPoint.from(other as CGPointLike, call);
    return x >= this.x && y >= this.y && x < this.maxX && y < this.maxY;
  }

  /** Cut in two: `slice` is the part within `atDistance` of the edge `from`. */
  divided(options: { atDistance: number; from: CGRectEdge }): { slice: CGRect; remainder: CGRect } {
    const call = 'CGRect.divided';
    checkLabels(call, options, ['atDistance', 'from']);
    const edge = EDGES.indexOf(options?.from);
    if (edge < 0) throw wrongKind(call, `from to be one of ${EDGES.join(', ')}`, options?.from);
    const length = edge % 2 ? this.height : this.width;
    const distance = clamp(checkNumber(call, 'atDistance', options.atDistance), 0, length);
    const trim = (side: number, amount: number): CGRect => {
      const at = (index: number): number => (index === side ? amount : 0);
      return inset(this, at(1), at(0), at(3), at(2));
    };
    return { slice: trim((edge + 2) % 4, length - distance), remainder: trim(edge, distance) };
  }

  /** The smallest rect that contains the four transformed corners. */
  applying(transform: CGAffineTransformLike): CGRect {
    const { a, b, c, d, tx, ty } = CGAffineTransform.from(transform, 'CGRect.applying');
    if (this.isNull || this.isInfinite) return this;
    const { x, y, width, height } = this;
    // Not a difference of corners, which would let a translation round the size.
    return new CGRect(
      a * x + c * y + tx + Math.min(a * width, 0) + Math.min(c * height, 0),
      b * x + d * y + ty + Math.min(b * width, 0) + Math.min(d * height, 0),
      Math.abs(a * width) + Math.abs(c * height),
      Math.abs(b * width) + Math.abs(d * height),
    );
  }

  /** The form that UIKit logs: `{{0, 10}, {100, 500}}`. */
  override toString(): string {
    return `{${this.origin}, ${this.size}}`;
  }
}
