import { isRightToLeft } from '@uikit-elements/element';
import { applyColorScheme, styleOverrideOf } from './appearance.js';
import { UITraitCollection } from './traits.js';
import { extentOf } from '../geometry/coordinates.js';
import { changeEnvironment } from '../layout/layout-pass.js';
import { elementOf, overriddenTraits } from '../state.js';
import { lineage } from '../tree/queries.js';
import { documentWindow } from '../tree/tree.js';
import type { UIView } from '../ui-view.js';

/** Points from which a window is regular in width and in height: between iPhone and iPad sizes. */
const REGULAR_WIDTH = 700;
const REGULAR_HEIGHT = 500;

export function traitsOf(view: UIView): UITraitCollection {
  const element = elementOf(view);
  const scheme =
    (element.isConnected && getComputedStyle(element).colorScheme) ||
    ([...lineage(view)].map(styleOverrideOf).find(Boolean) ?? '');
  const canBeDark = scheme.includes('dark');
  const isDark =
    canBeDark === scheme.includes('light')
      ? matchMedia('(prefers-color-scheme: dark)').matches
      : canBeDark;
  const { width = 0, height = 0 } =
    extentOf(view.window ?? documentWindow(element.ownerDocument)) ?? {};
  return new UITraitCollection({
    userInterfaceStyle: isDark ? 'dark' : 'light',
    horizontalSizeClass: width < REGULAR_WIDTH ? 'compact' : 'regular',
    verticalSizeClass: height < REGULAR_HEIGHT ? 'compact' : 'regular',
    layoutDirection: isRightToLeft(element) ? 'rightToLeft' : 'leftToRight',
    displayScale: devicePixelRatio,
    ...view[overriddenTraits]?.(),
  });
}

/** Shows a change of `overrideUserInterfaceStyle`, the view's or its controller's. */
export function applyStyleOverride(view: UIView | null): void {
  if (view) changeEnvironment(view, () => applyColorScheme(view));
}
