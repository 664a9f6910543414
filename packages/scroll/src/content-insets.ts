import { insetsFrom, safeAreaOf } from '@uikit-elements/core';
import { UIEdgeInsets, clamp, type CGRect } from '@uikit-elements/geometry';
import { SLACK, perAxis, type Pair, type Span, type Vector } from './axes.js';
import { keyboardInset } from './keyboard-inset.js';
import { scrollEngine } from './symbols.js';
import type { UIScrollView } from './ui-scroll-view.js';

/** When a scroll view adds its safe area to its insets. */
export type UIScrollViewContentInsetAdjustmentBehavior =
  'automatic' | 'scrollableAxes' | 'never' | 'always';

/** The keyboard does not add to an inset that ported code has already set to its height. */
export function withKeyboard(view: UIScrollView, insets: UIEdgeInsets): UIEdgeInsets {
  const bottom = view[keyboardInset];
  return bottom && bottom > insets.bottom ? insets.with({ bottom }) : insets;
}

/** `contentInset` with as much of the safe area as the adjustment behaviour asks for. */
export function insetsWithSafeArea(view: UIScrollView): UIEdgeInsets {
  const behavior = view.contentInsetAdjustmentBehavior;
  let { contentInset } = view;
  for (const observer of view[scrollEngine].observers) {
    const extra = observer.topInset?.();
    if (extra) contentInset = contentInset.with({ top: contentInset.top + extra });
  }
  const safeArea = behavior === 'never' ? UIEdgeInsets.zero : safeAreaOf(view);
  if (safeArea.equalTo(UIEdgeInsets.zero)) return contentInset;
  const { width, height } = view.contentSize;
  const isAlways = behavior === 'always';
  const horizontal = isAlways || view.alwaysBounceHorizontal || width >= view.clientWidth + SLACK;
  // A screen's first scroll view is always inset vertically in UIKit; here any may be that one.
  const vertical =
    behavior !== 'scrollableAxes' ||
    view.alwaysBounceVertical ||
    height >= view.clientHeight + SLACK;
  return insetsFrom((edge) => {
    const isAdjusted = edge === 'top' || edge === 'bottom' ? vertical : horizontal;
    return contentInset[edge] + (isAdjusted ? safeArea[edge] : 0);
  });
}

/** The offset nearest to `offset` that shows `rect`, or its top left if it cannot all show. */
export function offsetRevealing(
  rect: CGRect,
  offset: Vector,
  spans: Pair<Span>,
  { top, left, bottom, right }: UIEdgeInsets,
): Vector {
  return perAxis((axis) => {
    const { min, max, length } = spans[axis];
    const earliest = axis ? rect.maxY + bottom - length : rect.maxX + right - length;
    const latest = axis ? rect.minY - top : rect.minX - left;
    const wanted = Math.min(Math.max(offset[axis], earliest), latest);
    return wanted === offset[axis] ? wanted : clamp(wanted, min, max);
  });
}
