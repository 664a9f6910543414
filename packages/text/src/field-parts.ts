import {
  appendPart,
  coerce,
  isView,
  pixels,
  setStyles,
  shadowOf,
  viewState,
  viewType,
  type UIView,
} from '@uikit-elements/core';
import type { TextControl } from './selection.js';

/** The name of the slot at one side of a field. */
export type Side = 'left-view' | 'right-view';

export const sideView = (field: UIView, side: Side): UIView | null =>
  ([...field.children].find((child) => child.slot === side && isView(child)) as UIView) ?? null;

export function setSideView(field: UIView, side: Side, given: unknown, call: string): void {
  const view = given == null ? null : coerce(viewType, given, call);
  const previous = sideView(field, side);
  if (view === previous) return;
  if (view) {
    field.addSubview(view);
    view.slot = side;
  }
  previous?.removeFromSuperview();
  previous?.removeAttribute('slot');
}

export function addSideSlot(field: UIView, side: Side): HTMLSlotElement {
  const slot = appendPart(shadowOf(field), 'slot', side);
  slot.name = side;
  return slot;
}

/** A side view with a frame keeps its size, and is given room and centred, as in UIKit. */
export function placeSideView(field: UIView, slot: HTMLSlotElement): void {
  const view = sideView(field, slot.name as Side);
  const box = view?.[viewState].box;
  setStyles(slot, { width: box && `${box.width}px` });
  if (box && !slot.hidden) view.center = [slot.offsetLeft + box.width / 2, field.bounds.height / 2];
}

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

/** Shrinks the text until it fits, but not below `least`. Undefined gives it its full size. */
export function fitText(field: UIView, control: TextControl, least?: number): void {
  const { style } = field.shadowRoot!.querySelector('slot')!;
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
