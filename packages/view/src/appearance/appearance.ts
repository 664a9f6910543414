import { UIColor, colorType } from './ui-color.js';
import { keepStylesAt } from '@uikit-elements/element';
import { elementOf, overriddenStyle, viewState } from '../state.js';
import type { UIView } from '../ui-view.js';
import { lineage } from '../tree/queries.js';

/** The alpha below which a view takes no touches and counts as unseen; UIKit documents it. */
export const MIN_VISIBLE_ALPHA = 0.01;

export function isHiddenByCSS(view: UIView): boolean {
  const hasNoBox = view.checkVisibility?.() === false;
  return hasNoBox || /hidden|collapse/.test(getComputedStyle(view).visibility);
}

/** The value of a CSS property: the inline one, which is the model during an animation, first. */
export function cssValue(view: UIView, name: string): string {
  const element = elementOf(view);
  const inline = element.style.getPropertyValue(name);
  return inline || (element.isConnected ? getComputedStyle(element).getPropertyValue(name) : '');
}

/** The tint that a view was given or inherits, by assignment or through CSS. */
export function tintColorOf(view: UIView): UIColor {
  const shown = cssValue(view, '--ui-tint-color').trim();
  for (const ancestor of lineage(view)) {
    const color = ancestor[viewState].tintColor;
    // CSS nearer to the view may set the custom property too.
    if (color && (!shown || shown === color.toString())) return color;
  }
  return (shown && colorType.read(shown, '')) || UIColor.systemBlue;
}

/** The appearance forced on a view, or on the controller whose root view it is. */
export const styleOverrideOf = (view: UIView): string | undefined =>
  [view, view[viewState].controller]
    .map((owner) => owner?.overrideUserInterfaceStyle)
    .find((style) => style === 'light' || style === 'dark') ?? view[overriddenStyle]?.();

const declaresNoColorScheme = ({ documentElement, head }: Document): boolean =>
  /^(normal)?$/.test(getComputedStyle(documentElement).colorScheme) &&
  !head?.querySelector('meta[name=color-scheme]');

/**
 * A page that declares no colour scheme stays light, and so must text on it. A view with an opaque
 * dynamic background covers that page, so it and all in it can follow the system.
 */
export function applyColorScheme(view: UIView): void {
  const element = elementOf(view);
  const override = styleOverrideOf(view);
  const isSurface =
    /^light-dark.*, 1\)\)$/.test(`${view[viewState].backgroundColor}`) &&
    declaresNoColorScheme(element.ownerDocument);
  keepStylesAt(element, {
    '--ui-color-scheme': override ?? null,
    'color-scheme': override ?? (isSurface ? 'var(--ui-color-scheme, light dark)' : null),
  });
  // Inherited text keeps the colour that it was given under the other scheme.
  element.toggleAttribute('ui-scheme', !!override || isSurface);
}
