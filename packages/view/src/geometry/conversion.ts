import {
  CGPoint,
  CGRect,
  onlyLabel,
  type CGPointLike,
  type CGRectLike,
} from '@uikit-elements/geometry';
import { coerce } from '@uikit-elements/element';
import { applyMeasured, transformBetween } from './coordinates.js';
import { lineage, viewType } from '../tree/queries.js';
import type { UIView } from '../ui-view.js';

/** The other end of a conversion; null stands for the window. */
export type Conversion = { to: UIView | null } | { from: UIView | null };

export function convert(
  view: UIView,
  value: CGPointLike | CGRectLike,
  conversion: Conversion,
): CGPoint | CGRect {
  const call = 'UIView.convert';
  const [label, given] = onlyLabel(call, conversion, ['to', 'from']);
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
