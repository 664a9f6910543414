import { checkLabels, clamp } from '@uikit-elements/geometry';
import { resolveStyle } from './probe.js';
import { UITraitCollection } from './traits.js';
import {
  UIColor,
  colorHooks,
  colorType,
  fromVariants,
  variants,
  type ColorVariants,
  type UIColorInit,
} from './ui-color.js';
import { coerce, extend, numberType, typeWhere } from '@uikit-elements/element';

declare module './ui-color.js' {
  interface UIColor {
    /** This colour, for the properties of `CALayer`, which here follow dark mode by themselves. */
    get cgColor(): this;
    /** The sRGB components, from 0 to 1. A dynamic colour gives those that the page shows. */
    getRed(): { red: number; green: number; blue: number; alpha: number };
    /** The grey of the same brightness, by the luma weights of Rec. 601. */
    getWhite(): { white: number; alpha: number };
    /** Hue, saturation and brightness, from 0 to 1. */
    getHue(): { hue: number; saturation: number; brightness: number; alpha: number };
    /** The same colour with another opacity. */
    withAlphaComponent(alpha: number): UIColor;
    /** The colour as it is under those traits, no longer following the appearance. */
    resolvedColor(options: { with: UITraitCollection }): UIColor;
  }
}

const PLAIN_RGBA = /^rgba\((\d+, ){3}[\d.]+\)$/;

const traitsType = /* @__PURE__ */ typeWhere<UITraitCollection>(
  'a UITraitCollection',
  (value) => value instanceof UITraitCollection,
);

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

/** Lets colours be made from components, and taken apart. */
export function addColorComponents(): void {
  colorHooks.read = readInitializer;
  extend(UIColor.prototype, {
    get cgColor(): UIColor {
      return this;
    },
    getRed(): { red: number; green: number; blue: number; alpha: number } {
      let css = this.toString();
      const isPlain = PLAIN_RGBA.test(css);
      if (!isPlain) css = resolveStyle('color', `color(from ${css} srgb r g b/alpha)`, 'color')[0]!;
      const [red = 0, green = 0, blue = 0, alpha = 1] = (css.match(/-?\d[\d.e-]*/g) ?? []).map(
        (text, index) => clamp(Number(text) / (isPlain && index < 3 ? 255 : 1), 0, 1),
      );
      return { red, green, blue, alpha };
    },
    getWhite(): { white: number; alpha: number } {
      const { red, green, blue, alpha } = this.getRed();
      return { white: (299 * red + 587 * green + 114 * blue) / 1000, alpha };
    },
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
    },

    withAlphaComponent(alpha: number): UIColor {
      const opacity = clamp(coerce(numberType, alpha, 'UIColor.withAlphaComponent'), 0, 1);
      return fromVariants(
        this[variants].map((css) =>
          PLAIN_RGBA.test(css)
            ? css.replace(/[\d.]+\)$/, `${opacity})`)
            : `rgb(from ${css} r g b / ${opacity})`,
        ),
      );
    },
    resolvedColor(options: { with: UITraitCollection }): UIColor {
      const call = 'UIColor.resolvedColor';
      checkLabels(call, options, ['with']);
      const traits = coerce(traitsType, options?.with, `${call}: with`);
      const css = this[variants][traits.userInterfaceStyle === 'dark' ? 1 : 0];
      return fromVariants([css, css]);
    },
  });
}
