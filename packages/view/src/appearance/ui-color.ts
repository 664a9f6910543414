import { coerce, foldName, type ValueType } from '@uikit-elements/element';
import { NAMED_COLORS, type UIColorName } from './named-colors.js';
import type { UITraitCollection } from './traits.js';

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

export const variants = Symbol();

/** Reads the initialisers other than a string, once the entry that exports `UIColor` is loaded. */
export const colorHooks: { read?: (init: object) => ColorVariants } = {};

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
    this[variants] = given[variants] ?? colorHooks.read!(given);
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
