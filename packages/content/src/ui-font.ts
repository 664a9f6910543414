import { checkLabels } from '@uikit-elements/geometry';
import {
  coerce,
  enumType,
  numberWhere,
  pixels,
  stringType,
  type ValueType,
} from '@uikit-elements/element';
import { resolveStyle } from '@uikit-elements/view';

/** From CSS weight 100 to 900. */
const WEIGHTS = [
  'ultraLight',
  'thin',
  'light',
  'regular',
  'medium',
  'semibold',
  'bold',
  'heavy',
  'black',
] as const;

/** Size and leading in points at iOS's default text size, from Apple's typography guidelines. */
const TEXT_STYLES = {
  largeTitle: [34, 41],
  title1: [28, 34],
  title2: [22, 28],
  title3: [20, 25],
  headline: [17, 22],
  body: [17, 22],
  callout: [16, 21],
  subheadline: [15, 20],
  footnote: [13, 18],
  caption1: [12, 16],
  caption2: [11, 13],
} as const;

/** The weight of a system font. */
export type UIFontWeight = (typeof WEIGHTS)[number];
/** A use of text, which has a font that follows the user's text size. */
export type UIFontTextStyle = keyof typeof TEXT_STYLES;
/** A `UIFont`, a CSS font, or the name of a text style. */
export type UIFontLike = UIFont | string;

const SYSTEM = 'system-ui, sans-serif';
/** Line height over size of iOS's system font. Fixed, so that frames fit alike everywhere. */
const SYSTEM_LEADING = 1.193;
/** Pixels in a `rem` at browsers' default text size. */
const DEFAULT_REM = 16;

const sizeType = /* @__PURE__ */ numberWhere(
  'a finite number above 0',
  (size) => size > 0 && size < Infinity,
);
const textStyleType = (): ValueType<UIFontTextStyle> =>
  enumType(...(Object.keys(TEXT_STYLES) as UIFontTextStyle[]));

interface SystemFontOptions {
  ofSize: number;
  weight?: UIFontWeight;
}

function systemFont(
  method: string,
  options: SystemFontOptions,
  family: string,
  fixedFace?: string,
): UIFont {
  const call = `UIFont.${method}`;
  checkLabels(call, options, fixedFace ? ['ofSize'] : ['ofSize', 'weight']);
  const size = coerce(sizeType, options?.ofSize, `${call}: ofSize`);
  const weight = coerce(enumType(...WEIGHTS), options.weight ?? 'regular', `${call}: weight`);
  const face = fixedFace ?? (WEIGHTS.indexOf(weight) + 1) * 100;
  return new UIFont(`${face} ${size}px/${SYSTEM_LEADING} ${family}`);
}

function cssOfTextStyle(style: UIFontTextStyle): string {
  const [size, leading] = TEXT_STYLES[style];
  const weight = style === 'headline' ? 600 : 400;
  return `${weight} ${size / DEFAULT_REM}rem/${(leading / size).toFixed(4)} ${SYSTEM}`;
}

const EXPECTED =
  'a UIFont, a text style such as "headline", or a CSS font such as "bold 17px Georgia"';

const cssFontType: ValueType<string> = {
  expected: EXPECTED,
  read(value, call) {
    if (typeof value !== 'string') return undefined;
    const style = textStyleType().read(value, call);
    if (style) return cssOfTextStyle(style);
    return (globalThis.CSS?.supports('font', value) ?? true) ? value.trim() : undefined;
  },
};

/** An immutable typeface at a size. */
export class UIFont {
  readonly #css: string;

  /** From a CSS font, the name of a text style, or a family's name and a size. */
  constructor(init: string | { name: string; size: number }) {
    if (typeof init === 'object') {
      checkLabels('UIFont', init, ['name', 'size']);
      const name = JSON.stringify(coerce(stringType, init.name, 'UIFont: name'));
      this.#css = `${coerce(sizeType, init.size, 'UIFont: size')}px ${name}, ${SYSTEM}`;
    } else {
      this.#css = coerce(cssFontType, init, 'UIFont');
    }
  }

  /** The platform's interface font. */
  static systemFont(options: SystemFontOptions): UIFont {
    return systemFont('systemFont', options, SYSTEM);
  }

  /** The interface font in bold. */
  static boldSystemFont(options: { ofSize: number }): UIFont {
    return systemFont('boldSystemFont', options, SYSTEM, '700');
  }

  /** The interface font in italics. */
  static italicSystemFont(options: { ofSize: number }): UIFont {
    return systemFont('italicSystemFont', options, SYSTEM, 'italic');
  }

  /** The platform's fixed-width font. */
  static monospacedSystemFont(options: SystemFontOptions): UIFont {
    return systemFont('monospacedSystemFont', options, 'ui-monospace, monospace');
  }

  /** The font of a text style. It grows and shrinks with the root font size. */
  static preferredFont(options: { forTextStyle: UIFontTextStyle }): UIFont {
    const call = 'UIFont.preferredFont';
    checkLabels(call, options, ['forTextStyle']);
    return new UIFont(coerce(textStyleType(), options?.forTextStyle, `${call}: forTextStyle`));
  }

  /** The size in points, as it is now. */
  get pointSize(): number {
    return pixels(/^[\w ]*?([\d.]+)px[ /]/.exec(this.#css)?.[1] ?? this.#resolve('font-size'));
  }

  /** The height of one line in points, as it is now. */
  get lineHeight(): number {
    return pixels(this.#resolve('height'));
  }

  /** The first family of the font. */
  get familyName(): string {
    return /[^",]+/.exec(this.#resolve('font-family'))?.[0] ?? '';
  }

  /** The same face at a fixed size. */
  withSize(size: number): UIFont {
    const points = coerce(sizeType, size, "UIFont.withSize's argument");
    const parts = ['font-style', 'font-weight', 'line-height', 'font-family'];
    const [style, weight, height = '', family] = resolveStyle('font', this.#css, ...parts);
    const leading = pixels(height) / this.pointSize || 'normal';
    return new UIFont(`${style} ${weight} ${points}px/${leading} ${family}`);
  }

  /** The font as CSS. */
  toString(): string {
    return this.#css;
  }

  #resolve(property: string): string {
    return resolveStyle('font', this.#css, property)[0]!;
  }
}

export const fontType: ValueType<UIFont> = {
  expected: EXPECTED,
  read(value, call) {
    if (value instanceof UIFont) return value;
    const css = cssFontType.read(value, call);
    return css ? new UIFont(css) : undefined;
  },
};
