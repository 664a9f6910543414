import { coerce, guarded, insetsType, rectType, typeWhere } from '@uikit-elements/element';
import {
  UIView,
  boundsOriginOf,
  boxOf,
  isDescendant,
  isView,
  overrides,
  sizeOf,
} from '@uikit-elements/view';
import {
  CGPoint,
  CGRect,
  UIEdgeInsets,
  checkLabels,
  type CGRectLike,
} from '@uikit-elements/geometry';
import { baselineOf, textShiftOf } from './baselines.js';
import type { Inputs } from './inputs.js';

/** By axis: the inset at the left or top, and that of both edges together. */
type Ornament = readonly [start: number, total: number];

const NO_ORNAMENT: Ornament = [0, 0];

const statedInsetsOf = (view: UIView): UIEdgeInsets =>
  coerce(insetsType, view.alignmentRectInsets, 'UIView.alignmentRectInsets');

/** Whether the alignment rect is the frame. It avoids `overrides`, which is slow for so hot a path. */
function isPlain(view: UIView): boolean {
  const base = UIView.prototype;
  if (
    view.alignmentRect !== base.alignmentRect ||
    view.frameForAlignmentRect !== base.frameForAlignmentRect
  )
    return false;
  try {
    return view.alignmentRectInsets === UIEdgeInsets.zero;
  } catch {
    // Reading the insets in full reports it.
    return false;
  }
}

/** Both methods are asked, at the frame that the view has, since either may be the overridden one. */
function insetsOf(view: UIView): number[] {
  const { x, y, width, height } = boxOf(view);
  const forFrame = new CGRect(x, y, width, height);
  // A rect with a negative size reads as its mirror image, so insets cannot be found from it.
  if (!overrides(view, 'alignmentRect') && !overrides(view, 'frameForAlignmentRect')) {
    const { top, left, bottom, right } = statedInsetsOf(view);
    return [left, top, right, bottom];
  }
  const inner = coerce(rectType, view.alignmentRect({ forFrame }), 'UIView.alignmentRect');
  const outer = coerce(rectType, view.frameForAlignmentRect(inner), 'UIView.frameForAlignmentRect');
  return [
    inner.minX - outer.minX,
    inner.minY - outer.minY,
    outer.maxX - inner.maxX,
    outer.maxY - inner.maxY,
  ];
}

const readInsets = (view: UIView): number[] | undefined => guarded(() => insetsOf(view));

/** How far a view's alignment rect lies inside its frame, along an axis. */
export function ornamentOf(inputs: Inputs, view: UIView, axis: number): Ornament {
  const insets = !isPlain(view) && inputs.read(view, 'alignment', readInsets);
  return insets ? [insets[axis]!, insets[axis]! + insets[axis + 2]!] : NO_ORNAMENT;
}

/** The view that gives `view` its baseline. Each view on the way may name another. */
function baselineViewOf(view: UIView, isLast: boolean): UIView {
  const name = isLast ? 'forLastBaselineLayout' : 'forFirstBaselineLayout';
  const insideType = typeWhere<UIView>(
    'the view itself or a view inside it',
    (value) => isView(value) && isDescendant(value, view),
  );
  const next = guarded(() => coerce(insideType, view[name], `UIView.${name}`)) ?? view;
  return next === view ? view : baselineViewOf(next, isLast);
}

/** A baseline as a distance from the top plus a share of the height; null for the view's edge. */
export function baselineIn(view: UIView, isLast: boolean): [offset: number, share: number] | null {
  const source = baselineViewOf(view, isLast);
  const offset = baselineOf(source, isLast);
  const share = offset === null ? +isLast : textShiftOf(source);
  if (source === view) return offset === null ? null : [offset, share];
  const inSource = (offset ?? 0) + share * (sizeOf(source)?.[1] ?? 0) + boundsOriginOf(source).y;
  return [source.convert(new CGPoint(0, inSource), { to: view }).y - boundsOriginOf(view).y, 0];
}

export function alignmentRectOf(view: UIView, options: { forFrame: CGRectLike }): CGRect {
  const call = 'UIView.alignmentRect';
  checkLabels(call, options, ['forFrame']);
  const frame = coerce(rectType, options?.forFrame, `${call}: forFrame`);
  return frame.inset({ by: statedInsetsOf(view) });
}

export function frameAround(view: UIView, alignmentRect: CGRectLike): CGRect {
  const rect = coerce(rectType, alignmentRect, "UIView.frameForAlignmentRect's argument");
  const { top, left, bottom, right } = statedInsetsOf(view);
  return rect.inset({ by: [-top, -left, -bottom, -right] });
}
