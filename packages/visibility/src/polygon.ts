import type { Offset } from '@uikit-elements/view';
import type { CGAffineTransform } from '@uikit-elements/geometry';

/** A convex polygon, clockwise on screen. */
export type Polygon = readonly Offset[];

export type Edges = readonly [left: number, top: number, right: number, bottom: number];

/** Pixels. Layout rounds to a 64th, so a thinner gap between two boxes that meet is not real. */
export const MIN_THICKNESS = 0.05;

export const rectangle = ([left, top, right, bottom]: Edges): Polygon =>
  right > left && bottom > top
    ? [
        { x: left, y: top },
        { x: right, y: top },
        { x: right, y: bottom },
        { x: left, y: bottom },
      ]
    : [];

export function transformed(polygon: Polygon, { a, b, c, d, tx, ty }: CGAffineTransform): Polygon {
  const points = polygon.map(({ x, y }) => ({ x: a * x + c * y + tx, y: b * x + d * y + ty }));
  return a * d < b * c ? points.reverse() : points;
}

export function edgesOf(points: readonly Offset[]): Edges {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return [left, top, right, bottom];
}

export const overlap = (a: Edges, b: Edges): boolean =>
  a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

export const sharedArea = (a: Edges, b: Edges): number =>
  (Math.min(a[2], b[2]) - Math.max(a[0], b[0])) * (Math.min(a[3], b[3]) - Math.max(a[1], b[1]));

const after = (polygon: Polygon, index: number): Offset => polygon[(index + 1) % polygon.length]!;

/** Twice the area of a triangle: positive if `point` is to the right, going from `from` to `to`. */
const side = (from: Offset, to: Offset, point: Offset): number =>
  (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);

export const areaOf = (polygon: Polygon): number =>
  polygon.reduce((sum, point, index) => sum + side(polygon[0]!, point, after(polygon, index)), 0) /
  2;

export function isSliver(polygon: Polygon): boolean {
  const [left, top, right, bottom] = edgesOf(polygon);
  return !(areaOf(polygon) > MIN_THICKNESS * Math.hypot(right - left, bottom - top));
}

/** The part of a polygon to the right of a line. */
function rightOf(polygon: Polygon, from: Offset, to: Offset): Polygon {
  const kept: Offset[] = [];
  polygon.forEach((point, index) => {
    const next = after(polygon, index);
    const here = side(from, to, point);
    const there = side(from, to, next);
    if (here >= 0) kept.push(point);
    if (here * there >= 0) return;
    const part = here / (here - there);
    kept.push({ x: point.x + (next.x - point.x) * part, y: point.y + (next.y - point.y) * part });
  });
  return kept;
}

/** Two points that all but coincide give no direction to cut in. */
const sidesOf = (polygon: Polygon): (readonly [from: Offset, to: Offset])[] =>
  polygon
    .map((point, index) => [point, after(polygon, index)] as const)
    .filter(([from, to]) => Math.hypot(to.x - from.x, to.y - from.y) > 1e-6);

export const intersection = (polygon: Polygon, clip: Polygon): Polygon =>
  areaOf(clip) > 0
    ? sidesOf(clip).reduce((rest, [from, to]) => rightOf(rest, from, to), polygon)
    : [];

/** What `cover` leaves of a polygon, in convex pieces; null if it takes nothing. */
function difference(polygon: Polygon, cover: Polygon): Polygon[] | null {
  if (isSliver(intersection(polygon, cover))) return null;
  const pieces: Polygon[] = [];
  for (const [from, to] of sidesOf(cover)) {
    pieces.push(rightOf(polygon, to, from));
    polygon = rightOf(polygon, from, to);
  }
  return pieces.filter((piece) => !isSliver(piece));
}

/** An area from which convex shapes are cut. */
export class Region {
  /** Convex pieces that do not overlap, each with its bounds. */
  readonly #pieces = new Map<Polygon, Edges>();

  constructor(polygon: Polygon) {
    this.#pieces.set(polygon, edgesOf(polygon));
  }

  get pieces(): Polygon[] {
    return [...this.#pieces.keys()];
  }

  get isEmpty(): boolean {
    return !this.#pieces.size;
  }

  subtract(cover: Polygon): this {
    const bounds = edgesOf(cover);
    const added: Polygon[] = [];
    this.#pieces.forEach((edges, piece) => {
      const rest = overlap(edges, bounds) && difference(piece, cover);
      if (rest && this.#pieces.delete(piece)) added.push(...rest);
    });
    for (const piece of added) this.#pieces.set(piece, edgesOf(piece));
    return this;
  }
}
