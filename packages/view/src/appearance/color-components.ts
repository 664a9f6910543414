import { checkLabels, clamp } from '@uikit-elements/geometry';
import { coerce, numberType } from '@uikit-elements/element';
import { resolveStyle } from './probe.js';

/* Turns CSS colours into components from 0 to 1, and back. */

interface RGBA {
  red: number;
  green: number;
  blue: number;
  alpha: number;
}

const PLAIN_RGBA = /^rgba\((\d+, ){3}[\d.]+\)$/;

const rgba = (channels: number[], alpha: number): string =>
  `rgba(${channels.map((channel) => Math.round(channel * 255)).join(', ')}, ${alpha})`;

/** The CSS for one of `UIColor`'s initialisers that take components. */
export function fromComponents(init: Record<string, unknown>): string {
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

/** The sRGB components of a CSS colour. The browser resolves any but the plainest. */
export function componentsOf(css: string): RGBA {
  const isPlain = PLAIN_RGBA.test(css);
  if (!isPlain) css = resolveStyle('color', `color(from ${css} srgb r g b/alpha)`, 'color')[0]!;
  const [red = 0, green = 0, blue = 0, alpha = 1] = (css.match(/-?\d[\d.e-]*/g) ?? []).map(
    (text, index) => clamp(Number(text) / (isPlain && index < 3 ? 255 : 1), 0, 1),
  );
  return { red, green, blue, alpha };
}

export function toHSB({ red, green, blue, alpha }: RGBA): {
  hue: number;
  saturation: number;
  brightness: number;
  alpha: number;
} {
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

/** A CSS colour with another opacity. */
export const withOpacity = (css: string, opacity: number): string =>
  PLAIN_RGBA.test(css)
    ? css.replace(/[\d.]+\)$/, `${opacity})`)
    : `rgb(from ${css} r g b / ${opacity})`;
