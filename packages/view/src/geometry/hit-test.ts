import { CGPoint, type CGPointLike } from '@uikit-elements/geometry';
import { applyMeasured, transformBetween } from './coordinates.js';
import type { UIView } from '../ui-view.js';

/** The alpha below which a view takes no touches and counts as unseen; UIKit documents it. */
export const MIN_VISIBLE_ALPHA = 0.01;

function isHiddenByCSS(view: UIView): boolean {
  const hasNoBox = view.checkVisibility?.() === false;
  return hasNoBox || /hidden|collapse/.test(getComputedStyle(view).visibility);
}

export function hitTest(view: UIView, given: CGPointLike, event: unknown): UIView | null {
  const point = CGPoint.from(given, 'UIView.hitTest');
  if (
    view.isHidden ||
    !view.isUserInteractionEnabled ||
    view.alpha < MIN_VISIBLE_ALPHA ||
    (view.isConnected && isHiddenByCSS(view)) ||
    !view.pointInside(point, event)
  ) {
    return null;
  }
  for (const subview of [...view.subviews].reverse()) {
    // A page that its container is not showing has a box but no window.
    if (view.window && !subview.window) continue;
    const toView = transformBetween(subview, view);
    // A view scaled to nothing covers no point.
    if (toView.a * toView.d === toView.b * toView.c) continue;
    const hit = subview.hitTest(applyMeasured(point, toView.inverted()), event);
    if (hit) return hit;
  }
  return view;
}
