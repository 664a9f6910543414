import { DEFAULT_FONT_SIZE, assignedFonts } from '@uikit-elements/content';
import { pixels, setStyles } from '@uikit-elements/element';
import { CGSize } from '@uikit-elements/geometry';
import type { TextControl } from '../selection.js';
import { textEntry } from '../text-host.js';
import type { UITextField } from '../ui-text-field.js';
import { SIDES, inputSlot, shownPart, sideView } from './parts.js';

/** Points, as in the styles: the least height and font size, and the space inside a border. */
const MIN_HEIGHT = 44;
const MIN_FONT_SIZE = 16;
const BORDER_INSET = 12;

/** The points between a field's edge and its text. */
export const borderInsetOf = (field: UITextField): number =>
  field.borderStyle === 'none' ? 0 : BORDER_INSET;

let context: CanvasRenderingContext2D | null | undefined;

/** The width of a line as an input shows it. An input's own width says nothing of its text. */
function textWidth(control: TextControl, text: string, font: string): number {
  context ??= document.createElement('canvas').getContext('2d');
  // happy-dom has no canvas.
  if (!context) return 0;
  context.font = font;
  const shown = control.type === 'password' ? '•'.repeat(text.length) : text;
  const spacing = pixels(getComputedStyle(control).letterSpacing);
  // The caret needs one more pixel.
  return Math.ceil(context.measureText(shown).width + spacing * shown.length) + 1;
}

/** The size that shows a field's text, or else its placeholder, and what is beside that. */
export function fittingSize(field: UITextField): CGSize {
  const { control } = field[textEntry];
  const font = assignedFonts.get(field);
  // The computed style is empty while the field is detached.
  const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(field);
  const size = Math.max(MIN_FONT_SIZE, font?.pointSize ?? (pixels(fontSize) || DEFAULT_FONT_SIZE));
  const css =
    font?.withSize(size).toString() ??
    `${fontStyle} ${fontWeight} ${size}px ${fontFamily || 'system-ui, sans-serif'}`;
  const inset = borderInsetOf(field);
  let width = textWidth(control, control.value || control.placeholder, css) + inset;
  width += shownPart(field, 'clear-button')?.offsetWidth || inset;
  for (const side of SIDES) {
    const slot = shownPart(field, side);
    if (slot) width += sideView(field, side)?.bounds.width ?? slot.offsetWidth;
  }
  return new CGSize(width, Math.max(MIN_HEIGHT, 2 * size));
}

/** Shrinks the text until it fits, if the field asks for that, or else gives it its full size. */
export function fitText(field: UITextField): void {
  const { control } = field[textEntry];
  const slot = inputSlot(field);
  setStyles(slot, { '--ui-fitted-size': null });
  if (!field.adjustsFontSizeToFitWidth || !control.clientWidth) return;
  const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(control);
  const full = pixels(fontSize);
  const widthAt = (size: number): number =>
    textWidth(control, control.value, `${fontStyle} ${fontWeight} ${size}px ${fontFamily}`);
  const least = field.minimumFontSize;
  const room = control.clientWidth;
  let size = (full * room) / widthAt(full);
  // Hinted glyphs do not shrink in proportion.
  while (size < full && size > Math.max(least, 1) && widthAt(size) > room) size -= 0.25;
  size = Math.max(size, least);
  if (size < full) setStyles(slot, { '--ui-fitted-size': `${size}px` });
}
