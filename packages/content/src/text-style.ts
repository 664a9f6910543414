/* The font and the colour of a view's text: those that were assigned, or else those of its CSS. */
import { coerce, setStyles } from '@uikit-elements/element';
import { UIColor, colorType } from '@uikit-elements/view';
import { alignmentType, cssOfAlignment, type NSTextAlignment } from './text-alignment.js';
import { UIFont, fontType } from './ui-font.js';

/** Points: the size of UIKit's body text, as in the styles of labels, fields and text views. */
export const DEFAULT_FONT_SIZE = 17;

export const assignedFonts = new WeakMap<Element, UIFont | undefined>();
export const assignedColors = new WeakMap<Element, UIColor | undefined>();

/** The declarations of the properties that style the text. */
export const textStyleProperties = {
  font: { type: fontType },
  textColor: { type: colorType },
  textAlignment: {
    type: alignmentType,
    initial: 'natural' as const,
    didSet: (view: HTMLElement, alignment: NSTextAlignment): void =>
      setStyles(view, { 'text-align': cssOfAlignment(alignment) }),
  },
};

export function fontOf(view: Element): UIFont {
  const font = assignedFonts.get(view);
  const css = !font && view.isConnected && getComputedStyle(view).font;
  return font ?? (css ? new UIFont(css) : UIFont.systemFont({ ofSize: DEFAULT_FONT_SIZE }));
}

export function setFont(view: HTMLElement, given: unknown, call: string): void {
  const font = given == null ? undefined : coerce(fontType, given, call);
  assignedFonts.set(view, font);
  setStyles(view, { font: font?.toString() });
}

/** `fallback` is the colour of the view's styles, which cannot be read while it is detached. */
export function textColorOf(view: Element, fallback = UIColor.label): UIColor {
  const color = assignedColors.get(view);
  const css = !color && view.isConnected && getComputedStyle(view).color;
  return color ?? (css ? new UIColor(css) : fallback);
}

export function setTextColor(view: HTMLElement, given: unknown, call: string): void {
  const color = given == null ? undefined : coerce(colorType, given, call);
  assignedColors.set(view, color);
  setStyles(view, { color: color?.toString() });
}
