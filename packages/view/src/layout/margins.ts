import { NSDirectionalEdgeInsets, UIEdgeInsets } from '@uikit-elements/geometry';
import { isRightToLeft, structType } from '@uikit-elements/element';
import { insetsFrom, insetsReaching } from './insets.js';
import { changeEnvironment } from './layout-pass.js';
import { viewState, type ViewState } from '../state.js';
import type { UIView } from '../ui-view.js';

/** Points. UIKit's default for a view; unconfirmed. */
const DEFAULT_MARGIN = 8;
/** Points at the sides of a controller's root view, narrow and wide; unconfirmed. */
const ROOT_MARGINS = [16, 20] as const;
/** Points: the narrowest iPhone that has the wide root margins. */
const WIDE_PHONE = 414;

export const directionalInsetsType = /* @__PURE__ */ structType(
  NSDirectionalEdgeInsets,
  'top leading bottom trailing',
);

export function setMargins(view: UIView, margins: ViewState['layoutMargins']): void {
  changeEnvironment(view, () => (view[viewState].layoutMargins = margins));
}

/** The margins in effect, from those assigned (if any), the safe area and the superview's. */
export function layoutMarginsOf(view: UIView): UIEdgeInsets {
  const { superview } = view;
  const side = view[viewState].controller && ROOT_MARGINS[view.bounds.width < WIDE_PHONE ? 0 : 1];
  let own =
    view[viewState].layoutMargins ??
    (side ? new UIEdgeInsets(0, side, 0, side) : insetsFrom(() => DEFAULT_MARGIN));
  if (own instanceof NSDirectionalEdgeInsets) {
    const { top, leading, bottom, trailing } = own;
    const [left, right] = isRightToLeft(view) ? [trailing, leading] : [leading, trailing];
    own = new UIEdgeInsets(top, left, bottom, right);
  }
  const safeArea = view.insetsLayoutMarginsFromSafeArea ? view.safeAreaInsets : UIEdgeInsets.zero;
  const preserved =
    superview && view.preservesSuperviewLayoutMargins
      ? insetsReaching(view, superview, superview.layoutMargins)
      : UIEdgeInsets.zero;
  return insetsFrom((edge) => Math.max(own[edge] + safeArea[edge], preserved[edge]));
}
