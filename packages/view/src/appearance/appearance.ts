import { colorType, type UIColor } from './ui-color.js';
import { setStyles } from '@uikit-elements/element';
import { viewEvents } from '../events.js';
import { elementOf, overriddenStyle, viewState } from '../state.js';
import type { UIView } from '../ui-view.js';

/** The appearance assigned to a view. Whatever is not assigned is read from CSS. */
interface Assigned {
  alpha?: number;
  backgroundColor?: UIColor | null;
  /** How the style spelled that colour, to tell when the page has written another. */
  writtenBackground?: string;
  /** Whether its background makes the view follow dark mode in a page that does not. */
  isSurface?: boolean;
}

const assignments = new WeakMap<UIView, Assigned>();

function assignedTo(view: UIView): Assigned {
  if (!assignments.has(view)) assignments.set(view, {});
  return assignments.get(view)!;
}

/** The value of a CSS property: the inline one, which is the model during an animation, first. */
export function cssValue(view: UIView, name: string): string {
  const element = elementOf(view);
  const inline = element.style.getPropertyValue(name);
  return inline || (element.isConnected ? getComputedStyle(element).getPropertyValue(name) : '');
}

export function alphaOf(view: UIView): number {
  const shown = parseFloat(cssValue(view, 'opacity') || '1');
  const { alpha = shown } = assignments.get(view) ?? {};
  // CSS keeps six digits.
  return Math.abs(alpha - shown) < 1e-5 ? alpha : shown;
}

export function setAlpha(view: UIView, alpha: number | null): void {
  viewEvents.willChange.send(view, 'alpha');
  assignedTo(view).alpha = alpha ?? undefined;
  setStyles(elementOf(view), { opacity: alpha });
}

export const clipsToBounds = (view: UIView): boolean =>
  /clip|hidden|auto|scroll/.test(cssValue(view, 'overflow'));

export function backgroundColorOf(view: UIView): UIColor | null {
  const { backgroundColor, writtenBackground } = assignments.get(view) ?? {};
  if (backgroundColor && writtenBackground === elementOf(view).style.backgroundColor) {
    return backgroundColor;
  }
  const css = cssValue(view, 'background-color');
  return (css && css !== 'rgba(0, 0, 0, 0)' && colorType.read(css, '')) || null;
}

export function setBackgroundColor(view: UIView, color: UIColor | null): void {
  viewEvents.willChange.send(view, 'backgroundColor');
  const element = elementOf(view);
  const assigned = assignedTo(view);
  setStyles(element, { 'background-color': color?.toString() });
  assigned.backgroundColor = color;
  assigned.writtenBackground = element.style.backgroundColor;
  applyColorScheme(view);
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
  const assigned = assignedTo(view);
  const element = elementOf(view);
  const override = styleOverrideOf(view);
  const isSurface =
    /^light-dark.*, 1\)\)$/.test(assigned.backgroundColor?.toString() ?? '') &&
    declaresNoColorScheme(element.ownerDocument);
  const hadOverride = element.style.getPropertyValue('--ui-color-scheme');
  if (!override && !isSurface && !hadOverride && !assigned.isSurface) return;
  assigned.isSurface = isSurface;
  setStyles(element, {
    '--ui-color-scheme': override,
    'color-scheme': override ?? (isSurface ? 'var(--ui-color-scheme, light dark)' : null),
  });
  // Inherited text keeps the colour that it was given under the other scheme.
  element.toggleAttribute('ui-scheme', !!override || isSurface);
}
