import { pixels } from '@uikit-elements/element';
import { textWidth } from '../field-size.js';
import { textEntry } from '../text-host.js';
import type { UITextField } from '../ui-text-field.js';

declare module '../ui-text-field.js' {
  interface UITextField {
    /** Whether the font shrinks until the text fits. */
    adjustsFontSizeToFitWidth: boolean;
    /** How far the font may shrink, in points. */
    minimumFontSize: number;
  }
}

/** Shrinks the text until it fits, but not below `least`. Undefined gives it its full size. */
export function fitText(field: UITextField, least?: number): void {
  const { control } = field[textEntry];
  const { style } = field.shadowRoot!.querySelector<HTMLElement>('slot:not([name])')!;
  style.removeProperty('--ui-fitted-size');
  if (least === undefined || !control.clientWidth) return;
  const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(control);
  const full = pixels(fontSize);
  const widthAt = (size: number): number =>
    textWidth(control, control.value, `${fontStyle} ${fontWeight} ${size}px ${fontFamily}`);
  const room = control.clientWidth;
  let size = (full * room) / widthAt(full);
  // Hinted glyphs do not shrink in proportion.
  while (size < full && size > Math.max(least, 1) && widthAt(size) > room) size -= 0.25;
  size = Math.max(size, least);
  if (size < full) style.setProperty('--ui-fitted-size', `${size}px`);
}
