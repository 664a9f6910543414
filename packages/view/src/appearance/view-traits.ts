import {
  UITraitCollection,
  userInterfaceStyleType,
  type UIUserInterfaceLayoutDirection,
  type UIUserInterfaceStyle,
} from './traits.js';
import { UIViewController } from '../controller/ui-view-controller.js';
import { defineProperties, extend, isRightToLeft } from '@uikit-elements/element';
import { applyColorScheme } from './appearance.js';
import { sizeOf } from '../geometry/coordinates.js';
import { lineage } from '../tree/queries.js';
import { elementOf, viewHooks, viewState } from '../state.js';
import { documentWindow } from '../tree/tree.js';
import { UIView } from '../ui-view.js';
import { changeEnvironment } from '../layout/environment-changes.js';

declare module '../ui-view.js' {
  interface UIView {
    /** Appearance, size classes, direction and scale, as they are for this view now. */
    get traitCollection(): UITraitCollection;
    /** Forces light or dark appearance on the view and its subviews. */
    overrideUserInterfaceStyle: UIUserInterfaceStyle;
    /** The direction that CSS gives the view, from `dir` or `direction`. */
    get effectiveUserInterfaceLayoutDirection(): UIUserInterfaceLayoutDirection;
    /** After `traitCollection` changed. */
    traitCollectionDidChange(previousTraitCollection: UITraitCollection | null): void;
  }
}

declare module '../controller/ui-view-controller.js' {
  interface UIViewController {
    /** The traits of the controller's view. */
    get traitCollection(): UITraitCollection;
    /** Forces light or dark appearance on the controller's views. */
    overrideUserInterfaceStyle: UIUserInterfaceStyle;
    /** After `traitCollection` changed. */
    traitCollectionDidChange(previousTraitCollection: UITraitCollection | null): void;
  }
}

/** Points from which a window is regular in width and in height: between iPhone and iPad sizes. */
const REGULAR_WIDTH = 700;
const REGULAR_HEIGHT = 500;

function styleOverrideOf(view: UIView): UIUserInterfaceStyle | undefined {
  return [view, view[viewState].controller]
    .map((owner) => owner?.overrideUserInterfaceStyle)
    .find((style) => style === 'light' || style === 'dark');
}

const directionOf = (view: UIView): UIUserInterfaceLayoutDirection =>
  isRightToLeft(elementOf(view)) ? 'rightToLeft' : 'leftToRight';

function traitsOf(view: UIView): UITraitCollection {
  const element = elementOf(view);
  const scheme =
    (element.isConnected && getComputedStyle(element).colorScheme) ||
    ([...lineage(view)].map(viewHooks.styleOverrideOf!).find(Boolean) ?? '');
  const canBeDark = scheme.includes('dark');
  const isDark =
    canBeDark === scheme.includes('light')
      ? matchMedia('(prefers-color-scheme: dark)').matches
      : canBeDark;
  const [width = 0, height = 0] =
    sizeOf(view.window ?? documentWindow(element.ownerDocument)) ?? [];
  return new UITraitCollection({
    userInterfaceStyle: isDark ? 'dark' : 'light',
    horizontalSizeClass: width < REGULAR_WIDTH ? 'compact' : 'regular',
    verticalSizeClass: height < REGULAR_HEIGHT ? 'compact' : 'regular',
    layoutDirection: directionOf(view),
    displayScale: devicePixelRatio,
  });
}

function applyOverride(view: UIView | null): void {
  if (view) changeEnvironment(view, () => applyColorScheme(view));
}

export function addTraits(): void {
  viewHooks.styleOverrideOf = styleOverrideOf;
  extend(UIView.prototype, {
    get traitCollection(): UITraitCollection {
      return traitsOf(this);
    },
    get effectiveUserInterfaceLayoutDirection(): UIUserInterfaceLayoutDirection {
      return directionOf(this);
    },
    traitCollectionDidChange(): void {},
  });
  extend(UIViewController.prototype, {
    get traitCollection(): UITraitCollection {
      return this.view.traitCollection;
    },
    traitCollectionDidChange(): void {},
  });
  const style = { type: userInterfaceStyleType, initial: 'unspecified' } as const;
  defineProperties(UIView, { overrideUserInterfaceStyle: { ...style, didSet: applyOverride } });
  defineProperties(UIViewController, {
    overrideUserInterfaceStyle: {
      ...style,
      didSet: (controller) => applyOverride(controller.viewIfLoaded),
    },
  });
}
