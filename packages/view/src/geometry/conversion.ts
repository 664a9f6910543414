import {
  CGPoint,
  CGRect,
  checkLabels,
  type CGPointLike,
  type CGRectLike,
} from '@uikit-elements/geometry';
import { coerce, extend } from '@uikit-elements/element';
import { applyMeasured, transformBetween } from './coordinates.js';
import { lineage, viewType } from '../tree/queries.js';
import { UIView } from '../ui-view.js';

/** The other end of a conversion; null stands for the window. */
export type Conversion = { to: UIView | null } | { from: UIView | null };

declare module '../ui-view.js' {
  interface UIView {
    /** Converts a rect or point `{ to }` or `{ from }` another view; `null` stands for the window. */
    convert(rect: Exclude<CGRectLike, readonly number[]>, conversion: Conversion): CGRect;
    convert(rect: readonly [number, number, number, number], conversion: Conversion): CGRect;
    convert(point: CGPointLike, conversion: Conversion): CGPoint;
  }
}

function convert(
  view: UIView,
  value: CGPointLike | CGRectLike,
  conversion: Conversion,
): CGPoint | CGRect {
  const call = 'UIView.convert';
  checkLabels(call, conversion, ['to', 'from']);
  const [[label, given] = [], extra] = Object.entries<unknown>(conversion ?? {});
  if (!label || extra) throw new TypeError(`${call} needs either { to } or { from }.`);
  const other =
    given === null
      ? (view.window ?? [...lineage(view)].pop()!)
      : coerce(viewType, given, `${call}: ${label}`);
  // Index 2 is an array's width.
  const isRect = ['width', 'size', 2].some((key) => key in Object(value));
  return applyMeasured(
    isRect ? CGRect.from(value as CGRectLike, call) : CGPoint.from(value as CGPointLike, call),
    label === 'to' ? transformBetween(view, other) : transformBetween(other, view),
  );
}

export function addConversion(): void {
  extend(UIView.prototype, {
    convert(value: CGPointLike | CGRectLike, conversion: Conversion): CGPoint | CGRect {
      return convert(this, value, conversion);
    },
  });
}
