import { checkLabels, clamp } from '@uikit-elements/geometry';
import { coerce, foldName, numberType, typeWhere, type ValueType } from '../element/value-types.js';
import { NAMED_COLORS, type UIColorName } from './named-colors.js';
import { resolveStyle } from './probe.js';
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

const STYLES = ['light', 'dark'] as const;

const PLAIN_RGBA = /^rgba\((\d+, ){3}[\d.]+\)$/;

const rgba = (channels: number[], alpha: number): string =>
  `rgba(${channels.map((channel) => Math.round(channel * 255)).join(', ')}, ${alpha})`;

function fromComponents(init: Record<string, unknown>): string {
  const labels =
    'white' in init
      ? ['white', 'white', 'white']
      : 'hue' in init
        ? ['hue', 'saturation', 'brightness']
        : ['red', 'green', 'blue'];
  checkLabels('UIColor', init, [...new Set(labels), 'alpha']);
  const read = (label: string, value = init[label]): number =>
    clamp(coerce(numberType, value, `UIColor: ${label}`), 0, 1);
  let channels = labels.map((label) => read(label));
  if ('hue' in init) {
    const [hue, saturation, brightness] = channels as [number, number, number];
    // Each channel is full within a sixth of the wheel of its own hue, and fades over the next.
    channels = [0, 2, 4].map((own) => {
      const distance = 3 - Math.abs(((hue * 6 - own + 6) % 6) - 3);
      return brightness * (1 - saturation * clamp(distance - 1, 0, 1));
    });
  }
  return rgba(channels, read('alpha', init.alpha ?? 1));
}

/** From `rrggbb`, or `rrggbb/alpha`. */
function fromTable(entry: string): string {
  const [hex = '', alpha = 1] = entry.split('/');
  const channels = [0, 2, 4].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  return rgba(channels, Number(alpha));
}

/** CSS that is known to be valid, light then dark: an initialiser that only this module has. */
class Variants {
  constructor(readonly css: string[]) {}
}

const fromVariants = (css: string[], Class = UIColor): UIColor =>
  new Class(new Variants(css) as never);

const namedColors = new Map<string, UIColor>();

/** The named colours, as static members of `UIColor`. */
const NamedColors = class {} as (new () => object) & Readonly<Record<UIColorName, UIColor>>;

/** An immutable colour, which may differ between light and dark appearance. */
export class UIColor extends NamedColors {
  readonly #variants: readonly [light: string, dark: string];

  static {
    for (const [name, entry] of Object.entries(NAMED_COLORS)) {
      const [light = '', dark = light] = entry.split(' ').map(fromTable);
      const color = UIColor.#of([light, dark]);
      namedColors.set(foldName(name), color);
      Object.defineProperty(this, name, { value: color });
    }
  }

  constructor(init: UIColorInit) {
    super();
    if (init instanceof Variants) {
      this.#variants = init.css as [string, string];
    } else if (typeof init === 'string') {
      this.#variants = coerce(colorType, init, 'UIColor').#variants;
    } else if ('dynamicProvider' in Object(init)) {
      const { dynamicProvider } = init as Extract<UIColorInit, { dynamicProvider: unknown }>;
      this.#variants = STYLES.map((userInterfaceStyle, index) => {
        const color = dynamicProvider(new UITraitCollection({ userInterfaceStyle }));
        return coerce(colorType, color, "UIColor: dynamicProvider's result").#variants[index];
      }) as [string, string];
    } else {
      const css = fromComponents(Object(init) as Record<string, unknown>);
      this.#variants = [css, css];
    }
  }

  static #of(variants: string[]): UIColor {
    return fromVariants(variants, this);
  }

  /** This colour, for the properties of `CALayer`, which here follow dark mode by themselves. */
  get cgColor(): this {
    return this;
  }

  /** The sRGB components, from 0 to 1. A dynamic colour gives those that the page shows. */
  getRed(): { red: number; green: number; blue: number; alpha: number } {
    let css = this.toString();
    const isPlain = PLAIN_RGBA.test(css);
    if (!isPlain) css = resolveStyle('color', `color(from ${css} srgb r g b/alpha)`, 'color')[0]!;
    const [red = 0, green = 0, blue = 0, alpha = 1] = (css.match(/-?\d[\d.e-]*/g) ?? []).map(
      (text, index) => clamp(Number(text) / (isPlain && index < 3 ? 255 : 1), 0, 1),
    );
    return { red, green, blue, alpha };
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
    return UIColor.#of(
      this.#variants.map((css) =>
        PLAIN_RGBA.test(css)
          ? css.replace(/[\d.]+\)$/, `${opacity})`)
          : `rgb(from ${css} r g b / ${opacity})`,
      ),
    );
  }

  /** The colour as it is under those traits, no longer following the appearance. */
  resolvedColor(options: { with: UITraitCollection }): UIColor {
    const call = 'UIColor.resolvedColor';
    checkLabels(call, options, ['with']);
    const traits = coerce(traitsType, options?.with, `${call}: with`);
    const css = this.#variants[traits.userInterfaceStyle === 'dark' ? 1 : 0];
    return UIColor.#of([css, css]);
  }

  /** Whether both are written the same in CSS. */
  isEqual(other: UIColorLike | null): boolean {
    return this.toString() === colorType.read(other, '')?.toString();
  }

  /** The colour as CSS. */
  override toString(): string {
    const [light, dark] = this.#variants;
    return light === dark ? light : `light-dark(${light}, ${dark})`;
  }
}

const traitsType = typeWhere<UITraitCollection>(
  'a UITraitCollection',
  (value) => value instanceof UITraitCollection,
);

export const colorType: ValueType<UIColor> = {
  expected: 'a UIColor, a CSS colour or the name of a system colour',
  read(value) {
    if (typeof value !== 'string') return value instanceof UIColor ? value : undefined;
    const css = value.trim();
    // CSS's names win (`green` is darker there), but happy-dom claims to support any text.
    const named = namedColors.get(foldName(css));
    const isCss = globalThis.CSS?.supports('color', css) ?? true;
    if (named && (!isCss || /system|label/i.test(css))) return named;
    return isCss ? fromVariants([css, css]) : undefined;
  },
};
