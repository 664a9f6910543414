import {
  NSDirectionalEdgeInsets,
  UIEdgeInsets,
  type NSDirectionalEdgeInsetsLike,
  type UIEdgeInsetsLike,
} from '@uikit-elements/geometry';
import { UIViewController } from '../controller/ui-view-controller.js';
import {
  booleanType,
  coerce,
  defineProperties,
  extend,
  insetsType,
  isRightToLeft,
  structType,
} from '@uikit-elements/element';
import { insetsFrom, insetsReaching } from './insets.js';
import { invalidateLayout } from './layout-pass.js';
import { viewState } from '../state.js';
import { UIView } from '../ui-view.js';
import { changeEnvironment } from './environment-changes.js';

declare module '../ui-view.js' {
  interface UIView {
    /** The space to leave around content. Reading gives it with the safe area added. */
    get layoutMargins(): UIEdgeInsets;
    set layoutMargins(margins: UIEdgeInsetsLike | null);
    /** `layoutMargins` by leading and trailing edge. */
    get directionalLayoutMargins(): NSDirectionalEdgeInsets;
    set directionalLayoutMargins(margins: NSDirectionalEdgeInsetsLike | null);
    /** Whether the safe area is added to the layout margins. */
    insetsLayoutMarginsFromSafeArea: boolean;
    /** Whether the layout margins grow to keep content within the superview's. */
    preservesSuperviewLayoutMargins: boolean;
    /** After `layoutMargins` changed. */
    layoutMarginsDidChange(): void;
  }
}

declare module '../controller/ui-view-controller.js' {
  interface UIViewController {
    /** After the view's `layoutMargins` changed. */
    viewLayoutMarginsDidChange(): void;
  }
}

type Margins = UIEdgeInsets | NSDirectionalEdgeInsets;

/** Points. UIKit's default for a view; unconfirmed. */
const DEFAULT_MARGIN = 8;
/** Points at the sides of a controller's root view, narrow and wide; unconfirmed. */
const ROOT_MARGINS = [16, 20] as const;
/** Points: the narrowest iPhone that has the wide root margins. */
const WIDE_PHONE = 414;

const assignedMargins = new WeakMap<UIView, Margins | null>();

function assign(view: UIView, margins: Margins | null): void {
  changeEnvironment(view, () => assignedMargins.set(view, margins));
}

function assignedBySide(view: UIView): UIEdgeInsets | null | undefined {
  const margins = assignedMargins.get(view);
  if (!(margins instanceof NSDirectionalEdgeInsets)) return margins;
  const { top, leading, bottom, trailing } = margins;
  const [left, right] = isRightToLeft(view) ? [trailing, leading] : [leading, trailing];
  return new UIEdgeInsets(top, left, bottom, right);
}

/** The margins in effect, from those assigned (if any), the safe area and the superview's. */
function layoutMarginsOf(view: UIView): UIEdgeInsets {
  const { superview } = view;
  const side = view[viewState].controller && ROOT_MARGINS[view.bounds.width < WIDE_PHONE ? 0 : 1];
  const own =
    assignedBySide(view) ??
    (side ? new UIEdgeInsets(0, side, 0, side) : insetsFrom(() => DEFAULT_MARGIN));
  const safeArea = view.insetsLayoutMarginsFromSafeArea ? view.safeAreaInsets : UIEdgeInsets.zero;
  const preserved =
    superview && view.preservesSuperviewLayoutMargins
      ? insetsReaching(view, superview, superview.layoutMargins)
      : UIEdgeInsets.zero;
  return insetsFrom((edge) => Math.max(own[edge] + safeArea[edge], preserved[edge]));
}

export function addLayoutMargins(): void {
  const directionalType = structType(NSDirectionalEdgeInsets, 'top leading bottom trailing');
  extend(UIView.prototype, {
    get layoutMargins(): UIEdgeInsets {
      return layoutMarginsOf(this);
    },
    set layoutMargins(margins: UIEdgeInsetsLike | null) {
      assign(this, margins == null ? null : coerce(insetsType, margins, 'UIView.layoutMargins'));
    },
    get directionalLayoutMargins(): NSDirectionalEdgeInsets {
      const { top, left, bottom, right } = this.layoutMargins;
      const [leading, trailing] = isRightToLeft(this) ? [right, left] : [left, right];
      return new NSDirectionalEdgeInsets(top, leading, bottom, trailing);
    },
    set directionalLayoutMargins(margins: NSDirectionalEdgeInsetsLike | null) {
      const call = 'UIView.directionalLayoutMargins';
      assign(this, margins == null ? null : coerce(directionalType, margins, call));
    },
    layoutMarginsDidChange(): void {},
  });
  extend(UIViewController.prototype, { viewLayoutMarginsDidChange(): void {} });
  const flag = { type: booleanType, didSet: invalidateLayout };
  defineProperties(UIView, {
    layoutMargins: { type: insetsType },
    directionalLayoutMargins: { type: directionalType },
    insetsLayoutMarginsFromSafeArea: { ...flag, initial: true },
    preservesSuperviewLayoutMargins: { ...flag, initial: false },
  });
}
