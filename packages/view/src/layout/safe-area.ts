import { UIEdgeInsets, type UIEdgeInsetsLike } from '@uikit-elements/geometry';
import { UIViewController } from '../controller/ui-view-controller.js';
import { coerce, defineProperties, extend, insetsType, setStyles } from '@uikit-elements/element';
import { EDGES, additionalSafeAreas, safeAreaOf } from './insets.js';
import { elementOf } from '../state.js';
import { UIView } from '../ui-view.js';
import { UIWindow } from '../ui-window.js';
import { changeEnvironment } from './environment-changes.js';

declare module '../ui-view.js' {
  interface UIView {
    /** How far the screen's edges and bars reach into the view. */
    get safeAreaInsets(): UIEdgeInsets;
    /** After `safeAreaInsets` changed. */
    safeAreaInsetsDidChange(): void;
  }
}

declare module '../ui-window.js' {
  interface UIWindow {
    /** From `env()` for the document's window. Assign to model a device; CSS gets `--ui-safe-area-*`. */
    get safeAreaInsets(): UIEdgeInsets;
    set safeAreaInsets(insets: UIEdgeInsetsLike | null);
  }
}

declare module '../controller/ui-view-controller.js' {
  interface UIViewController {
    /** Added to the safe area of the controller's views, for bars of your own. */
    get additionalSafeAreaInsets(): UIEdgeInsets;
    set additionalSafeAreaInsets(insets: UIEdgeInsetsLike | null);
    /** After the view's `safeAreaInsets` changed. */
    viewSafeAreaInsetsDidChange(): void;
  }
}

export function addSafeArea(): void {
  extend(UIView.prototype, {
    get safeAreaInsets(): UIEdgeInsets {
      return safeAreaOf(this);
    },
    safeAreaInsetsDidChange(): void {},
  });
  extend(UIWindow.prototype, {
    get safeAreaInsets(): UIEdgeInsets {
      return safeAreaOf(this);
    },
    set safeAreaInsets(given: UIEdgeInsetsLike | null) {
      const insets = given == null ? null : coerce(insetsType, given, 'UIWindow.safeAreaInsets');
      changeEnvironment(this, () => {
        for (const edge of EDGES) {
          setStyles(elementOf(this), { [`--ui-safe-area-${edge}`]: insets && `${insets[edge]}px` });
        }
      });
    },
  });
  extend(UIViewController.prototype, {
    get additionalSafeAreaInsets(): UIEdgeInsets {
      return additionalSafeAreas.get(this) ?? UIEdgeInsets.zero;
    },
    set additionalSafeAreaInsets(given: UIEdgeInsetsLike | null) {
      const call = 'UIViewController.additionalSafeAreaInsets';
      const insets = coerce(insetsType, given ?? UIEdgeInsets.zero, call);
      const assign = (): unknown => additionalSafeAreas.set(this, insets);
      if (this.viewIfLoaded) changeEnvironment(this.viewIfLoaded, assign);
      else assign();
    },
    viewSafeAreaInsetsDidChange(): void {},
  });
  defineProperties(UIWindow, { safeAreaInsets: { type: insetsType } });
  defineProperties(UIViewController, { additionalSafeAreaInsets: { type: insetsType } });
}
