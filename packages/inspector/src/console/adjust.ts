import {
  coerce,
  lengthType,
  numberType,
  pointType,
  rectType,
  sizeType,
  type ValueType,
} from '@uikit-elements/element';
import {
  assignedBoxOf,
  colorType,
  isView,
  type UIColor,
  type UIColorLike,
  type UIView,
} from '@uikit-elements/view';
import {
  checkLabels,
  describeValue,
  type CGPoint,
  type CGPointLike,
  type CGRect,
  type CGRectLike,
  type CGSize,
  type CGSizeLike,
} from '@uikit-elements/geometry';
import { changeFrame } from '../views.js';
import { viewNumbered } from './tree.js';

/** A layer's shadow. */
export interface Shadow {
  opacity: number;
  offset: CGSize;
  radius: number;
  color: UIColor | null;
}

/** The parts of a shadow to change. */
export interface ShadowChange {
  opacity?: number;
  offset?: CGSizeLike;
  radius?: number;
  color?: UIColorLike | null;
}

interface Pick {
  view: UIView;
  restoreGeometry: () => void;
  restoreShadow?: () => void;
}

let pick: Pick | undefined;

function picked(call: string): Pick {
  if (pick) return pick;
  throw new TypeError(`inspector.${call} needs a view. Call tree(), then adjust(number).`);
}

function geometryRestorer(view: UIView): () => void {
  if (!assignedBoxOf(view)) return () => (view.frame = null);
  const { frame, bounds, center, transform } = view;
  if (transform.isIdentity) return () => (view.frame = frame);
  return () => Object.assign(view, { bounds: view.bounds.with({ size: bounds.size }), center });
}

/** Picks the view that the other commands change, by its number in `tree()` or itself. */
export function adjust(target?: number | UIView): UIView | null {
  if (target === undefined) return pick?.view ?? null;
  const view = typeof target === 'number' ? viewNumbered(target) : target;
  if (!isView(view)) {
    throw new TypeError(
      `inspector.adjust takes a view or its number in tree(), not ${describeValue(view)}.`,
    );
  }
  pick = { view, restoreGeometry: geometryRestorer(view) };
  return view;
}

function reframe(call: string, change: (frame: CGRect, view: UIView) => CGRect): CGRect {
  const { view } = picked(call);
  changeFrame(view, change(view.frame, view));
  return view.frame;
}

function nudge(
  call: string,
  part: 'x' | 'y' | 'width' | 'height',
  sign: number,
  by: number,
): CGRect {
  const points = sign * coerce(numberType, by, `inspector.${call}'s argument`);
  const least = part === 'x' || part === 'y' ? -Infinity : 0;
  return reframe(call, (old) => old.with({ [part]: Math.max(least, old[part] + points) }));
}

/** Moves the picked view up. */
export const up = (by = 1): CGRect => nudge('up', 'y', -1, by);
/** Moves the picked view down. */
export const down = (by = 1): CGRect => nudge('down', 'y', 1, by);
/** Moves the picked view left. */
export const left = (by = 1): CGRect => nudge('left', 'x', -1, by);
/** Moves the picked view right. */
export const right = (by = 1): CGRect => nudge('right', 'x', 1, by);
/** Adds to the picked view's width. */
export const wider = (by = 1): CGRect => nudge('wider', 'width', 1, by);
/** Takes from the picked view's width, down to 0. */
export const thinner = (by = 1): CGRect => nudge('thinner', 'width', -1, by);
/** Adds to the picked view's height. */
export const taller = (by = 1): CGRect => nudge('taller', 'height', 1, by);
/** Takes from the picked view's height, down to 0. */
export const shorter = (by = 1): CGRect => nudge('shorter', 'height', -1, by);

/** A struct from its numbers, from one value, or from an origin and a size. */
function structFrom<Struct>(call: string, type: ValueType<Struct>, values: unknown[]): Struct {
  const [first, second] = values;
  const isPair = values.length === 2 && typeof first === 'object';
  const value = isPair ? { origin: first, size: second } : values.length > 1 ? values : first;
  const numbers = Array.isArray(value) ? value.flat() : value;
  return coerce(type, numbers, `inspector.${call}'s argument`);
}

/** Gets or sets the picked view's origin. */
export function origin(...point: [] | [CGPointLike] | [x: number, y: number]): CGPoint {
  if (!point.length) return picked('origin').view.frame.origin;
  const { x, y } = structFrom('origin', pointType, point);
  return reframe('origin', (old) => old.with({ x, y })).origin;
}

/** Gets or sets the picked view's size. */
export function size(...given: [] | [CGSizeLike] | [width: number, height: number]): CGSize {
  if (!given.length) return picked('size').view.frame.size;
  const { width, height } = structFrom('size', sizeType, given);
  return reframe('size', (old) => old.with({ width, height })).size;
}

/** Gets or sets the picked view's frame. */
export function frame(
  ...rect:
    | []
    | [CGRectLike | readonly (readonly number[])[]]
    | [origin: CGPointLike, size: CGSizeLike]
    | [x: number, y: number, width: number, height: number]
): CGRect {
  if (!rect.length) return picked('frame').view.frame;
  return reframe('frame', () => structFrom('frame', rectType, rect));
}

function shadowOf({ layer }: UIView): Shadow {
  const { shadowOpacity, shadowOffset, shadowRadius, shadowColor } = layer;
  return { opacity: shadowOpacity, offset: shadowOffset, radius: shadowRadius, color: shadowColor };
}

function setShadow({ layer }: UIView, { opacity, offset, radius, color }: Shadow): void {
  layer.shadowOpacity = opacity;
  layer.shadowOffset = offset;
  layer.shadowRadius = radius;
  layer.shadowColor = color;
}

/** Gets the picked view's shadow, or changes the parts given. A size alone is the offset. */
export function shadow(
  ...given: [] | [ShadowChange | CGSizeLike] | [width: number, height: number]
): Shadow {
  const call = 'inspector.shadow';
  const current = picked('shadow');
  const { view } = current;
  const before = shadowOf(view);
  if (!given.length) return before;
  const [first] = given;
  const isOffset = given.length > 1 || Array.isArray(first) || 'width' in Object(first);
  const change = isOffset ? { offset: structFrom('shadow', sizeType, given) } : first;
  checkLabels(call, change ?? null, Object.keys(before));
  const { opacity, offset, radius, color } = { ...before, ...(change as ShadowChange) };
  const after = {
    opacity: coerce(lengthType, opacity, `${call}: opacity`),
    offset: coerce(sizeType, offset, `${call}: offset`),
    radius: coerce(lengthType, radius, `${call}: radius`),
    color: color === null ? null : coerce(colorType, color, `${call}: color`),
  };
  const { boxShadow } = view.style;
  current.restoreShadow ??= () => {
    setShadow(view, before);
    view.style.boxShadow = boxShadow;
  };
  setShadow(view, after);
  return shadowOf(view);
}

/**
 * Places the picked view as number `index` of `total` spaced evenly in its superview. A direction,
 * in any place, is read by its letters: x or h, y or v. The default is `(1, 1, 'h')`.
 */
export function center(...given: (number | string)[]): CGRect {
  const call = 'inspector.center';
  const words = given.filter((value) => typeof value === 'string');
  const [index = 1, total = 1, ...extra] = given
    .filter((value) => typeof value !== 'string')
    .map((value) => coerce(lengthType, value, `${call}'s index or total`));
  const direction = words.length ? words.join() : 'h';
  const [isAcross, isDown] = [/[xh]/i.test(direction), /[yv]/i.test(direction)];
  if (extra.length || !(isAcross || isDown)) {
    throw new TypeError(
      `${call} takes an index, a total and a direction with x, h, y or v in it, as in center(1, 3, 'v').`,
    );
  }
  const share = (room: number): number => (room * index) / (total + 1);
  return reframe('center', (old, { superview }) => {
    if (!superview) throw new TypeError(`${call} needs a superview. Add the view to one first.`);
    const { width, height } = superview.bounds;
    return old.with({
      x: isAcross ? share(width - old.width) : old.x,
      y: isDown ? share(height - old.height) : old.y,
    });
  });
}

/** Undoes every change since the pick, back to CSS layout if that is how the view was. */
export function restore(): CGRect {
  const current = picked('restore');
  current.restoreGeometry();
  current.restoreShadow?.();
  current.restoreShadow = undefined;
  return current.view.frame;
}
