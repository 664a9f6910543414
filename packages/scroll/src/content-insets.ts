import { flatPath } from '@uikit-elements/element';
import { collapsibleTopInsets, insetsFrom, isMainScroller, safeAreaOf } from '@uikit-elements/view';
import { UIEdgeInsets, clamp, type CGRect } from '@uikit-elements/geometry';
import { keyboardInset } from '@uikit-elements/keyboard';
import { PIXEL_TOLERANCE, perAxis, type Pair, type Span, type Vector } from './axes.js';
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

/** The part of a safe area that the adjustment behaviour takes into the view's insets. */
function adjustmentFor(view: UIScrollView, safeArea: UIEdgeInsets): UIEdgeInsets {
  const behavior = view.contentInsetAdjustmentBehavior;
  if (behavior === 'never') return UIEdgeInsets.zero;
  const isAlways = behavior === 'always';
  return insetsFrom((edge) => {
    // A screen's first scroll view is always inset vertically in UIKit; here any may be that one.
    const isAdjusted = (): boolean =>
      edge === 'top' || edge === 'bottom'
        ? behavior === 'automatic' ||
          view.alwaysBounceVertical ||
          view.contentSize.height >= view.clientHeight + PIXEL_TOLERANCE
        : view.alwaysBounceHorizontal ||
          view.contentSize.width >= view.clientWidth + PIXEL_TOLERANCE;
    return safeArea[edge] && (isAlways || isAdjusted()) ? safeArea[edge] : 0;
  });
}

/** As in UIKit, content that is inset by the safe area does not meet it again as it scrolls. */
export function safeAreaOfContent(view: UIScrollView, safeArea: UIEdgeInsets): UIEdgeInsets {
  const taken = adjustmentFor(view, safeArea);
  return insetsFrom((edge) => safeArea[edge] - taken[edge]);
}

/** `contentInset` with as much of the safe area as the adjustment behaviour asks for. */
export function insetsWithSafeArea(view: UIScrollView): UIEdgeInsets {
  let { contentInset } = view;
  for (const observer of view[scrollEngine].observers) {
    const extra = observer.topInset?.();
    if (extra) contentInset = contentInset.with({ top: contentInset.top + extra });
  }
  if (view.contentInsetAdjustmentBehavior === 'never') return contentInset;
  const taken = adjustmentFor(view, safeAreaOf(view));
  return insetsFrom((edge) => contentInset[edge] + taken[edge]);
}

/** `adjustedContentInset` as it is once the content has scrolled, and a large title has collapsed. */
export function scrolledInsets(
  view: UIScrollView,
  insets = view.adjustedContentInset,
): UIEdgeInsets {
  const taken = insets.top - view.contentInset.top;
  const screen = taken > 0 && flatPath(view).find((element) => collapsibleTopInsets.has(element));
  const give = screen && collapsibleTopInsets.get(screen);
  if (!give || !isMainScroller(view, screen)) return insets;
  return insets.with({ top: insets.top - Math.min(give, taken) });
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
