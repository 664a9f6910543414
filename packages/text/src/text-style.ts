import { UIFont, fontType, type NSTextAlignment, type UIFontLike } from '@uikit-elements/content';
import { coerce, defineProperties, enumType, extend, setStyles } from '@uikit-elements/element';
import { UIColor, colorType, type UIColorLike } from '@uikit-elements/view';
import { DEFAULT_FONT_SIZE } from './entry-styles.js';
import { textEntry, type HostClass, type HostName } from './text-host.js';

/** How a text field or a text view shows its text. */
export interface TextStyleMembers {
  /** The font, assigned or from CSS. `null` hands it back to CSS. */
  get font(): UIFont;
  set font(font: UIFontLike | null);
  /** The colour of the text, assigned or from CSS. `null` hands it back to CSS. */
  get textColor(): UIColor;
  set textColor(color: UIColorLike | null);
  /** `'natural'` at first. */
  textAlignment: NSTextAlignment;
}

export const alignmentType = /* @__PURE__ */ enumType<NSTextAlignment>(
  'natural',
  'left',
  'center',
  'right',
  'justified',
);

export const cssOfAlignment = (side: NSTextAlignment): string =>
  side.replace('natural', '').replace('justified', 'justify');

export function addTextStyle({ prototype }: HostClass<TextStyleMembers>, name: HostName): void {
  extend(prototype, {
    get font(): UIFont {
      const { font } = this[textEntry];
      const css = !font && this.isConnected && getComputedStyle(this).font;
      return font ?? (css ? new UIFont(css) : UIFont.systemFont({ ofSize: DEFAULT_FONT_SIZE }));
    },
    set font(given: UIFontLike | null) {
      const font = given == null ? undefined : coerce(fontType, given, `${name}.font`);
      this[textEntry].font = font;
      setStyles(this, { font: font?.toString() });
      this[textEntry].controlDidChange();
    },
    get textColor(): UIColor {
      const { color } = this[textEntry];
      const css = !color && this.isConnected && getComputedStyle(this).color;
      return color ?? (css ? new UIColor(css) : UIColor.label);
    },
    set textColor(given: UIColorLike | null) {
      const color = given == null ? undefined : coerce(colorType, given, `${name}.textColor`);
      this[textEntry].color = color;
      setStyles(this, { color: color?.toString() });
    },
  });
  defineProperties(
    { prototype, name },
    {
      font: { type: fontType },
      textColor: { type: colorType },
      textAlignment: {
        type: alignmentType,
        initial: 'natural',
        didSet: (host, side) => setStyles(host, { 'text-align': cssOfAlignment(side) }),
      },
    },
  );
}
