import { checkLabels } from '@uikit-elements/geometry';
import {
  DIRECTIONS,
  UIView,
  UIViewController,
  depthFirst,
  documentWindow,
  noticeEnvironment,
  type UISemanticContentAttribute,
  type UIUserInterfaceLayoutDirection,
} from '@uikit-elements/view';
import { coerce, enumType, extend } from '@uikit-elements/element';
import { installTintAdjustment } from './tint-adjustment.js';
import { addTraitOverrides } from './trait-overrides.js';

declare module '@uikit-elements/view' {
  interface UIView {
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
}

declare module '@uikit-elements/view' {
  interface UIViewController {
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

/** Lets views override traits and dim their tint. Calling it again changes nothing. */
export function installTraits(): void {
  if (Object.hasOwn(UIView.prototype, 'traitOverrides')) return;
  installTintAdjustment();
  addTraitOverrides();
  extend(UIView, { userInterfaceLayoutDirection });
  extend(UIView.prototype, {
    updateTraitsIfNeeded(): void {
      for (const view of [...depthFirst(this)]) noticeEnvironment(view);
    },
  });
  extend(UIViewController.prototype, {
    updateTraitsIfNeeded(): void {
      this.viewIfLoaded?.updateTraitsIfNeeded();
    },
  });
}
