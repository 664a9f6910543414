import { checkLabels } from '@uikit-elements/geometry';
import {
  DIRECTIONS,
  UIView,
  UIViewController,
  adjustTintColor,
  depthFirst,
  elementOf,
  overriddenStyle,
  overriddenTraits,
  viewEvents,
  type UIColor,
  documentWindow,
  noticeEnvironment,
  type UISemanticContentAttribute,
  type UIUserInterfaceLayoutDirection,
} from '@uikit-elements/view';
import { coerce, enumType, extend } from '@uikit-elements/element';
import {
  adjustedTint,
  isDimmed,
  setTintAdjustmentMode,
  updateGreys,
  type UIViewTintAdjustmentMode,
} from './tint-adjustment.js';
import {
  inheritedTraitsOf,
  ownTraitsOf,
  traitOverridesOf,
  type UITraitOverrides,
} from './trait-overrides.js';

/**
 * What tint adjustment adds to `UIView`.
 *
 * @cssprop --ui-dimmed-tint-color - The grey that stands for the tint. Set only while it is dimmed.
 */
interface UIViewTintAdjustment {
  /** `'dimmed'` greys the tint, here and below. `'automatic'` inherits, and never reads back. */
  tintAdjustmentMode: UIViewTintAdjustmentMode;
}

declare module '@uikit-elements/view' {
  interface UIView extends UIViewTintAdjustment {
    /** The traits that the view sets for itself and its subviews. */
    readonly traitOverrides: UITraitOverrides;
    /** Sends now the callbacks for traits that have changed in this subtree, as by a CSS class. */
    updateTraitsIfNeeded(): void;
  }
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to add a static
  namespace UIView {
    /** The way that content of a kind runs, in the page's direction or `relativeTo` another. */
    function userInterfaceLayoutDirection(options: {
      for: UISemanticContentAttribute;
      relativeTo?: UIUserInterfaceLayoutDirection;
    }): UIUserInterfaceLayoutDirection;
  }
  interface UIViewController {
    /** The traits that the controller sets for its views and its children's. */
    readonly traitOverrides: UITraitOverrides;
    /** The same as its view's, if that is loaded. */
    updateTraitsIfNeeded(): void;
  }
}

const userInterfaceLayoutDirection: typeof UIView.userInterfaceLayoutDirection = (options) => {
  const call = 'UIView.userInterfaceLayoutDirection';
  checkLabels(call, options, ['for', 'relativeTo']);
  const kinds = Object.keys(DIRECTIONS) as UISemanticContentAttribute[];
  const fixed = DIRECTIONS[coerce(enumType(...kinds), options?.for, `${call}: for`)];
  const around = coerce(
    enumType('leftToRight', 'rightToLeft'),
    options.relativeTo ?? documentWindow(document).effectiveUserInterfaceLayoutDirection,
    `${call}: relativeTo`,
  );
  return fixed ? (fixed === 'rtl' ? 'rightToLeft' : 'leftToRight') : around;
};

extend(UIView, { userInterfaceLayoutDirection });

extend(UIView.prototype, {
  get traitOverrides(): UITraitOverrides {
    return traitOverridesOf(this);
  },
  updateTraitsIfNeeded(): void {
    for (const view of [...depthFirst(this)]) noticeEnvironment(view);
  },
  get tintAdjustmentMode(): UIViewTintAdjustmentMode {
    return isDimmed(elementOf(this)) ? 'dimmed' : 'normal';
  },
  set tintAdjustmentMode(mode: UIViewTintAdjustmentMode | null) {
    setTintAdjustmentMode(this, mode);
  },
  [overriddenStyle]() {
    return ownTraitsOf(this).userInterfaceStyle;
  },
  [overriddenTraits]() {
    return inheritedTraitsOf(this);
  },
  [adjustTintColor](color: UIColor) {
    return adjustedTint(this, color);
  },
});

extend(UIViewController.prototype, {
  get traitOverrides(): UITraitOverrides {
    return traitOverridesOf(this);
  },
  updateTraitsIfNeeded(): void {
    this.viewIfLoaded?.updateTraitsIfNeeded();
  },
});

viewEvents.didSetTintColor.subscribe(updateGreys);
