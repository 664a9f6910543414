import { checkLabels, clamp } from '@uikit-elements/geometry';
import { coerce, numberType } from '@uikit-elements/element';
import { resolveStyle } from './probe.js';

/* Turns CSS colours into components from 0 to 1, and back. */

export const PLAIN_RGBA = /^rgba\((\d+, ){3}[\d.]+\)$/;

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
  const bytes = channels.map((channel) => Math.round(channel * 255));
  return `rgba(${bytes.join(', ')}, ${read('alpha', init.alpha ?? 1)})`;
}

/** The sRGB components of a CSS colour. The browser resolves any but the plainest. */
export function componentsOf(css: string): Record<'red' | 'green' | 'blue' | 'alpha', number> {
  const isPlain = PLAIN_RGBA.test(css);
  if (!isPlain) css = resolveStyle('color', `color(from ${css} srgb r g b/alpha)`, 'color')[0]!;
  const [red = 0, green = 0, blue = 0, alpha = 1] = (css.match(/-?\d[\d.e-]*/g) ?? []).map(
    (text, index) => clamp(Number(text) / (isPlain && index < 3 ? 255 : 1), 0, 1),
  );
  return { red, green, blue, alpha };
}
