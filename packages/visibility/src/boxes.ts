import { flatParent, pixels, screenBoxOf, type ScreenBox } from '@uikit-elements/element';
import { rectangle, transformed, type Edges, type Polygon } from './polygon.js';

/** Straight sides to a rounded corner: they fall short of the curve by 2% of its radius at most. */
const CORNER_SIDES = 4;

const SIDES = ['Left', 'Top', 'Right', 'Bottom'] as const;
const CORNERS = ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'] as const;

export const isSet = (value: string | undefined): boolean => !!value && value !== 'none';

export const isInTopLayer = (element: Element): boolean => element.matches(':modal,:popover-open');

/** The element and the boxes whose clips and effects reach it. The top layer escapes them all. */
export function paintPath(element: Element | null): Element[] {
  const path: Element[] = [];
  for (; element; element = isInTopLayer(element) ? null : flatParent(element)) {
    if (getComputedStyle(element).display !== 'contents') path.push(element);
  }
  return path;
}

/** A computed length or percentage in pixels; NaN for a `calc()` of both. */
export const resolve = (length: string, whole: number): number =>
  parseFloat(length) * (length.endsWith('%') ? whole / 100 : 1);

export const boxOf = (element: Element): ScreenBox | null => screenBoxOf(element as HTMLElement);

/** How far in from each side of the border box a box such as `padding-box` starts. */
export const insetsOf = (style: CSSStyleDeclaration, box: string): number[] =>
  SIDES.map(
    (side) =>
      (/padding|content/.test(box) ? pixels(style[`border${side}Width`]) : 0) +
      (/content/.test(box) ? pixels(style[`padding${side}`]) : 0),
  );

/** A box less `insets`, in client coordinates. Given a style, it lies inside the rounded corners. */
export function outlineOf(
  { width, height, toClient }: ScreenBox,
  [left = 0, top = 0, right = 0, bottom = 0]: readonly number[] = [],
  style?: CSSStyleDeclaration,
): Polygon {
  const edges: Edges = [left, top, width - right, height - bottom];
  const corners = rectangle(edges);
  if (!style) return transformed(corners, toClient);
  const radii = CORNERS.map((corner) => {
    const [x = '0', y = x] = style[`border${corner}Radius`].split(' ');
    const radius = { x: resolve(x, width), y: resolve(y, height) };
    return isNaN(radius.x + radius.y) ? { x: width / 2, y: height / 2 } : radius;
  });
  // As in CSS, radii that do not fit along a side all shrink together.
  const fit = Math.min(
    1,
    ...radii.map((radius, index) => {
      const next = radii[(index + 1) % 4]!;
      return index % 2
        ? (edges[3] - top) / (radius.y + next.y)
        : (edges[2] - left) / (radius.x + next.x);
    }),
  );
  const points = corners.flatMap((corner, index) => {
    const [x, y] = [radii[index]!.x * fit, radii[index]!.y * fit];
    if (!x || !y) return corner;
    return Array.from({ length: CORNER_SIDES + 1 }, (_, step) => {
      const angle = ((index + 2 + step / CORNER_SIDES) * Math.PI) / 2;
      return {
        x: corner.x + x * (Math.cos(angle) + (index % 3 ? -1 : 1)),
        y: corner.y + y * (Math.sin(angle) + (index < 2 ? 1 : -1)),
      };
    });
  });
  return transformed(points, toClient);
}
