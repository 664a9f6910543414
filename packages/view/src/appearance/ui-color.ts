import { clamp } from '@uikit-elements/geometry';
import {
  coerce,
  foldName,
  numberType,
  readLabel,
  typeWhere,
  type ValueType,
} from '@uikit-elements/element';
import { PLAIN_RGBA, componentsOf, fromComponents } from './color-components.js';
import { NAMED_COLORS, type UIColorName } from './named-colors.js';
import { UITraitCollection } from './traits.js';

/** A `UIColor`, a CSS colour, or the name of a system colour such as `'systemBlue'`. */
export type UIColorLike = UIColor | string;

/** The initialisers of `UIColor`. Components run from 0 to 1. */
export type UIColorInit =
  | string
  | { red: number; green: number; blue: number; alpha?: number }
  | { white: number; alpha?: number }
  | { hue: number; saturation: number; brightness: number; alpha?: number }
  | { dynamicProvider: (traits: UITraitCollection) => UIColorLike };

/** CSS that is known to be valid. */
export type ColorVariants = readonly [light: string, dark: string];

/** The key of a colour's CSS in light and in dark. */
export const variants = Symbol();

const traitsType = /* @__PURE__ */ typeWhere<UITraitCollection>(
  'a UITraitCollection',
  (value) => value instanceof UITraitCollection,
);

/** Reads the initialisers other than a string. */
function readInitializer(init: object): ColorVariants {
  if (!('dynamicProvider' in init)) {
    const css = fromComponents(init as Record<string, unknown>);
    return [css, css];
  }
  const { dynamicProvider } = init as Extract<UIColorInit, { dynamicProvider: unknown }>;
  const under = (userInterfaceStyle: 'light' | 'dark'): ColorVariants => {
    const color = dynamicProvider(new UITraitCollection({ userInterfaceStyle }));
    return coerce(colorType, color, "UIColor: dynamicProvider's result")[variants];
  };
  return [under('light')[0], under('dark')[1]];
}

/** From `rrggbb`, or `rrggbb/alpha`. */
function fromTable(entry: string): string {
  const [hex = '', alpha = 1] = entry.split('/');
  return `rgba(${[0, 2, 4].map((at) => parseInt(hex.slice(at, at + 2), 16)).join(', ')}, ${+alpha})`;
}

export const fromVariants = (css: readonly string[], Class = UIColor): UIColor =>
  new Class({ [variants]: css } as never);

const namedColors = new Map<string, UIColor>();

/** The named colours, as static members of `UIColor`. */
const NamedColors = class {} as (new () => object) & Readonly<Record<UIColorName, UIColor>>;

/** An immutable colour, which may differ between light and dark appearance. */
export class UIColor extends NamedColors {
  /** @internal */
  readonly [variants]: ColorVariants;

  static {
    for (const [name, entry] of Object.entries(NAMED_COLORS)) {
      const [light = '', dark = light] = entry.split(' ').map(fromTable);
      const color = fromVariants([light, dark], this);
      namedColors.set(foldName(name), color);
      Object.defineProperty(this, name, { value: color });
    }
  }

  constructor(init: UIColorInit) {
    super();
    const given = Object(
      typeof init === 'string' ? coerce(colorType, init, 'UIColor') : init,
    ) as Partial<UIColor>;
    this[variants] = given[variants] ?? readInitializer(given);
  }

  /** This colour, for the properties of `CALayer`, which here follow dark mode by themselves. */
  get cgColor(): this {
    return this;
  }

  /** The sRGB components, from 0 to 1. A dynamic colour gives those that the page shows. */
  getRed(): { red: number; green: number; blue: number; alpha: number } {
    return componentsOf(this.toString());
  }

  /** The grey of the same brightness, by the luma weights of Rec. 601. */
  getWhite(): { white: number; alpha: number } {
    const { red, green, blue, alpha } = this.getRed();
    return { white: (299 * red + 587 * green + 114 * blue) / 1000, alpha };
  }

  /** Hue, saturation and brightness, from 0 to 1. */
  getHue(): { hue: number; saturation: number; brightness: number; alpha: number } {
    const { red, green, blue, alpha } = this.getRed();
    const brightness = Math.max(red, green, blue);
    const range = brightness - Math.min(red, green, blue);
    const sixths =
      brightness === red
        ? 6 + (green - blue) / range
        : brightness === green
          ? 2 + (blue - red) / range
          : 4 + (red - green) / range;
    const hue = range && (sixths / 6) % 1;
    return { hue, saturation: range && range / brightness, brightness, alpha };
  }

  /** The same colour with another opacity. */
  withAlphaComponent(alpha: number): UIColor {
    const opacity = clamp(coerce(numberType, alpha, 'UIColor.withAlphaComponent'), 0, 1);
    const withOpacity = (css: string): string =>
      PLAIN_RGBA.test(css)
        ? css.replace(/[\d.]+\)$/, `${opacity})`)
        : `rgb(from ${css} r g b / ${opacity})`;
    return fromVariants(this[variants].map(withOpacity));
  }

  /** The colour as it is under those traits, no longer following the appearance. */
  resolvedColor(options: { with: UITraitCollection }): UIColor {
    const traits = readLabel('UIColor.resolvedColor', options, 'with', traitsType);
    const css = this[variants][traits.userInterfaceStyle === 'dark' ? 1 : 0];
    return fromVariants([css, css]);
  }

  /** Whether both are written the same in CSS. */
  isEqual(other: UIColorLike | null): boolean {
    return this.toString() === colorType.read(other, '')?.toString();
  }

  /** The colour as CSS. */
  override toString(): string {
    const [light, dark] = this[variants];
    return light === dark ? light : `light-dark(${light}, ${dark})`;
  }
}

/** `CSS.supports` passes any text with a `var()`, whose fallback could be a picture, escaped or not. */
const PICTURE = /\\|(url|src|image|image-set|gradient|paint|element|fade)\(/i;

export const colorType: ValueType<UIColor> = {
  expected: 'a UIColor, a CSS colour or the name of a system colour',
  read(value) {
    if (typeof value !== 'string') return value instanceof UIColor ? value : undefined;
    const css = value.trim();
    // CSS's names win (`green` is darker there), but happy-dom claims to support any text.
    const named = namedColors.get(foldName(css));
    const isCss = (globalThis.CSS?.supports('color', css) ?? true) && !PICTURE.test(css);
    if (named && (!isCss || /system|label/i.test(css))) return named;
    return isCss ? fromVariants([css, css]) : undefined;
  },
};
