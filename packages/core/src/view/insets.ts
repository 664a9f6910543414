import { UIEdgeInsets, clamp, type CGRect } from '@uikit-elements/geometry';
import { pixels } from '../dom/style.js';
import { lineage } from './queries.js';
import { elementOf, viewState } from './state.js';
import type { UIView } from './ui-view.js';

export const EDGES = ['top', 'left', 'bottom', 'right'] as const;
export type Edge = (typeof EDGES)[number];

/** Points. UIKit's default for a view; unconfirmed. */
const DEFAULT_MARGIN = 8;
/** Points at the sides of a controller's root view, narrow and wide; unconfirmed. */
const ROOT_MARGINS = [16, 20] as const;
/** Points: the narrowest iPhone that has the wide root margins. */
const WIDE_PHONE = 414;

export const insetsFrom = (value: (edge: Edge) => number): UIEdgeInsets =>
  new UIEdgeInsets(EDGES.map(value));

const isZero = (insets: UIEdgeInsets): boolean => EDGES.every((edge) => !insets[edge]);

/** How far the bands along the edges of `outer` reach into `view`. */
function inherit(view: UIView, outer: UIView, insets: UIEdgeInsets): UIEdgeInsets {
  if (view === outer || isZero(insets)) return insets;
  const rect: CGRect = view.convert(view.bounds, { to: outer });
  const { bounds } = outer;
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
  let source = view.window as UIView | null;
  if (!source) return UIEdgeInsets.zero;
  const style = getComputedStyle(elementOf(source));
  let insets = insetsFrom((edge) => pixels(style.getPropertyValue(`--ui-safe-area-${edge}`)));
  const path = [...lineage(view)];
  for (const inner of path.slice(0, path.indexOf(source)).reverse()) {
    const { controller, barInsets, ownSafeArea } = inner[viewState];
    if (ownSafeArea) [insets, source] = [ownSafeArea, inner];
    if (barInsets) {
      // From its container, so that sliding in or out does not change a screen's safe area.
      const around = inherit(inner.superview ?? inner, source, insets);
      insets = insetsFrom((edge) => around[edge] + barInsets[edge]);
      source = inner;
    }
    const extra = controller?.additionalSafeAreaInsets;
    if (!extra || isZero(extra)) continue;
    const inherited = inherit(inner, source, insets);
    insets = insetsFrom((edge) => inherited[edge] + extra[edge]);
    source = inner;
  }
  return inherit(view, source, insets);
}

/** The margins in effect, from those assigned (if any), the safe area and the superview's. */
export function layoutMarginsOf(view: UIView, assigned: UIEdgeInsets | undefined): UIEdgeInsets {
  const { superview } = view;
  const side = view[viewState].controller && ROOT_MARGINS[view.bounds.width < WIDE_PHONE ? 0 : 1];
  const own =
    assigned ?? (side ? new UIEdgeInsets(0, side, 0, side) : insetsFrom(() => DEFAULT_MARGIN));
  const safeArea = view.insetsLayoutMarginsFromSafeArea ? view.safeAreaInsets : UIEdgeInsets.zero;
  const preserved =
    superview && view.preservesSuperviewLayoutMargins
      ? inherit(view, superview, superview.layoutMargins)
      : UIEdgeInsets.zero;
  return insetsFrom((edge) => Math.max(own[edge] + safeArea[edge], preserved[edge]));
}
