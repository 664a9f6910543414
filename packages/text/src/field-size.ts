import { pixels } from '@uikit-elements/element';
import { CGSize } from '@uikit-elements/geometry';
import { DEFAULT_FONT_SIZE } from './entry-styles.js';
import { SIDES, shownPart, sideView } from './field-parts.js';
import type { TextControl } from './selection.js';
import { textEntry, type TextHost } from './text-host.js';

/** Points, as in the styles: the least height and font size, and the space inside a border. */
const MIN_HEIGHT = 44;
const MIN_FONT_SIZE = 16;
export const BORDER_INSET = 12;

let context: CanvasRenderingContext2D | null | undefined;

/** The width of a line as an input shows it. An input's own width says nothing of its text. */
export function textWidth(control: TextControl, text: string, font: string): number {
  context ??= document.createElement('canvas').getContext('2d');
  // happy-dom has no canvas.
  if (!context) return 0;
  context.font = font;
  const shown = control.type === 'password' ? '•'.repeat(text.length) : text;
  const spacing = pixels(getComputedStyle(control).letterSpacing);
  // One more pixel for the caret.
  return Math.ceil(context.measureText(shown).width + spacing * shown.length) + 1;
}

/** The size that shows a field's text, or else its placeholder, and what is beside that. */
export function fittingSize(field: TextHost, hasBorder: boolean): CGSize {
  const { control, font } = field[textEntry];
  // Empty while the field is detached.
  const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(field);
  const size = Math.max(MIN_FONT_SIZE, font?.pointSize ?? (pixels(fontSize) || DEFAULT_FONT_SIZE));
  const css =
    font?.withSize(size).toString() ??
    `${fontStyle} ${fontWeight} ${size}px ${fontFamily || 'system-ui, sans-serif'}`;
  const inset = hasBorder ? BORDER_INSET : 0;
  let width = textWidth(control, control.value || control.placeholder, css) + inset;
  width += shownPart(field, 'clear-button')?.offsetWidth || inset;
  for (const side of SIDES) {
    const slot = shownPart(field, side);
    if (slot) width += sideView(field, side)?.bounds.width ?? slot.offsetWidth;
  }
  return new CGSize(width, Math.max(MIN_HEIGHT, 2 * size));
}
