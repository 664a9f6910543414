import { UIFont, alignmentType, cssOfAlignment, fontType } from '@uikit-elements/content';
import { coerce, setStyles, type PropertySpecs } from '@uikit-elements/element';
import { UIColor, colorType } from '@uikit-elements/view';
import { DEFAULT_FONT_SIZE } from './entry-styles.js';
import { memberName, textEntry, type TextHost } from './text-host.js';

/** The declarations of the properties that style the text. */
export const styleProperties = {
  font: { type: fontType },
  textColor: { type: colorType },
  textAlignment: {
    type: alignmentType,
    initial: 'natural',
    didSet: (host, alignment) => setStyles(host, { 'text-align': cssOfAlignment(alignment) }),
  },
} satisfies PropertySpecs<TextHost>;

/** The font and the colour that were assigned, in place of those that CSS gives. */
export const assignedStyleOf = (host: TextHost): { font?: UIFont; color?: UIColor } =>
  host[textEntry];

export function fontOf(host: TextHost): UIFont {
  const { font } = host[textEntry];
  const css = !font && host.isConnected && getComputedStyle(host).font;
  return font ?? (css ? new UIFont(css) : UIFont.systemFont({ ofSize: DEFAULT_FONT_SIZE }));
}

export function setFont(host: TextHost, given: unknown): void {
  const font = given == null ? undefined : coerce(fontType, given, memberName(host, 'font'));
  host[textEntry].font = font;
  setStyles(host, { font: font?.toString() });
  host[textEntry].controlDidChange();
}

export function textColorOf(host: TextHost): UIColor {
  const { color } = host[textEntry];
  const css = !color && host.isConnected && getComputedStyle(host).color;
  return color ?? (css ? new UIColor(css) : UIColor.label);
}

export function setTextColor(host: TextHost, given: unknown): void {
  const color = given == null ? undefined : coerce(colorType, given, memberName(host, 'textColor'));
  host[textEntry].color = color;
  setStyles(host, { color: color?.toString() });
}
