import { CGRect, UIEdgeInsets, clamp, type CGAffineTransform } from '@uikit-elements/geometry';
import { distortionOf, pixels } from '@uikit-elements/element';
import { applyMeasured, transformBetween } from '../geometry/coordinates.js';
import { lineage } from '../tree/queries.js';
import { atRest, elementOf, viewState } from '../state.js';
import type { UIView } from '../ui-view.js';

export const EDGES = ['top', 'left', 'bottom', 'right'] as const;
export type Edge = (typeof EDGES)[number];

/** What a container's bars add to the safe area of a screen's view. */
export const barInsets = new WeakMap<UIView, UIEdgeInsets>();

/** Safe areas that do not depend on the views around, such as that of a presented screen. */
export const ownSafeAreas = new WeakMap<UIView, UIEdgeInsets>();

/** For a scroll view, the part of its safe area that is left once its content has been inset. */
export const contentSafeAreas = new WeakMap<UIView, (safeArea: UIEdgeInsets) => UIEdgeInsets>();

/** For a screen, the points that its top inset will yet lose as a large title collapses. */
export const collapsibleTopInsets = new WeakMap<Element, number>();

/** Whether a scroller is large enough for the screen's bar to follow it. */
export const isMainScroller = (scroller: Element, screen: Element): boolean =>
  scroller.clientHeight > screen.clientHeight / 2;

export const insetsFrom = (value: (edge: Edge) => number): UIEdgeInsets =>
  new UIEdgeInsets(EDGES.map(value));

const isZero = (insets: UIEdgeInsets): boolean => EDGES.every((edge) => !insets[edge]);

/**
 * How far the bands along the edges of `outer` reach into `view`. If `isUpright` says that nothing
 * turns or scales the two, their client rects serve, which spares a look at every ancestor.
 */
export function insetsReaching(
  view: UIView,
  outer: UIView,
  insets: UIEdgeInsets,
  isUpright?: () => boolean,
): UIEdgeInsets {
  if (view === outer || isZero(insets)) return insets;
  const pair = [view, outer];
  const isInFlow = isUpright && !pair.some(({ [viewState]: state }) => state.box ?? state.page);
  let [rect, bounds] = isInFlow
    ? atRest(pair, () => pair.map((each) => CGRect.from(each.getBoundingClientRect())))
    : [];
  if (!rect?.width || !bounds || !(rect.equalTo(bounds) || isUpright!())) {
    rect = applyMeasured(view.bounds, transformBetween(view, outer));
    bounds = outer.bounds;
  }
  if (!rect.intersects(bounds)) return UIEdgeInsets.zero;
  const gaps = {
    top: rect.minY - bounds.minY,
    left: rect.minX - bounds.minX,
    bottom: bounds.maxY - rect.maxY,
    right: bounds.maxX - rect.maxX,
  };
  return insetsFrom((edge) => clamp(insets[edge] - gaps[edge], 0, insets[edge]));
}

/** The window's safe area and each controller's additions to it, as far as they cover `view`. */
export function safeAreaOf(view: UIView): UIEdgeInsets {
  const { window } = view;
  if (!window) return UIEdgeInsets.zero;
  let source: UIView = window;
  const style = getComputedStyle(elementOf(source));
  let insets = insetsFrom((edge) => pixels(style.getPropertyValue(`--ui-safe-area-${edge}`)));
  const path = [...lineage(view)];
  let distortion: CGAffineTransform | undefined;
  const isUpright = (): boolean =>
    (distortion ??= atRest([view], () => distortionOf(view))).isIdentity;
  for (const inner of path.slice(0, path.indexOf(source)).reverse()) {
    const add = (extra: UIEdgeInsets, inheritor: UIView): void => {
      const inherited = insetsReaching(inheritor, source, insets, isUpright);
      [insets, source] = [insetsFrom((edge) => inherited[edge] + extra[edge]), inner];
    };
    const ownSafeArea = ownSafeAreas.get(inner);
    const bars = barInsets.get(inner);
    const additional = inner[viewState].controller?.additionalSafeAreaInsets;
    if (ownSafeArea) [insets, source] = [ownSafeArea, inner];
    // From its container, so that sliding in or out does not change a screen's safe area.
    if (bars) add(bars, inner.superview ?? inner);
    if (additional && !isZero(additional)) add(additional, inner);
    if (inner !== view) insets = contentSafeAreas.get(inner)?.(insets) ?? insets;
  }
  return insetsReaching(view, source, insets, isUpright);
}
