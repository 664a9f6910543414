import { appendPart, coerce, setStyles, sparesMarkup } from '@uikit-elements/element';
import { assignedBoxOf, isView, viewType, type UIView } from '@uikit-elements/view';
import type { UITextField, UITextFieldViewMode } from '../ui-text-field.js';

/** The name of the slot at one side of a field. */
export type Side = 'left-view' | 'right-view';
type Part = Side | 'clear-button';

/** The styles that put an absolutely positioned box at a rect. */
export type Place = Record<'inset' | 'width' | 'height', string>;

export const SIDES: readonly Side[] = ['left-view', 'right-view'];

/** One of the field's own parts, if it has been made. */
export const partOf = (field: UIView, part: Part): HTMLElement | null =>
  field.shadowRoot!.querySelector(`[part=${part}]`);

/** One of the field's own parts, if it is showing. */
export const shownPart = (field: UIView, part: Part): HTMLElement | null =>
  field.shadowRoot!.querySelector(`[part=${part}]:not([hidden])`);

/** Gives one of the boxes that few fields need, made on first use, or else hides it and gives null. */
export function extraBox(
  field: UIView,
  id: 'ui_border' | 'ui_placeholder',
  isNeeded: boolean,
): HTMLElement | null {
  const root = field.shadowRoot!;
  let box = root.getElementById(id);
  if (box) box.hidden = !isNeeded;
  if (!isNeeded) return null;
  // The box comes first, so that the input is painted over it and takes the clicks.
  if (!box)
    root.prepend((box = Object.assign(document.createElement('span'), { id, ariaHidden: 'true' })));
  return box;
}

/** The slot that holds the input. */
export const inputSlot = (field: UIView): HTMLElement =>
  field.shadowRoot!.querySelector('slot:not([name])')!;

/** Whether a part with that mode shows now. */
export const isShownIn = (field: UITextField, mode: UITextFieldViewMode): boolean =>
  mode === 'always' || mode === (field.isEditing ? 'whileEditing' : 'unlessEditing');

export const sideView = (field: UIView, side: Side): UIView | null =>
  ([...field.children].find((child) => child.slot === side && isView(child)) as UIView) ?? null;

export function setSideView(field: UIView, side: Side, given: unknown, call: string): void {
  const view = given == null ? null : coerce(viewType, given, call);
  const previous = sideView(field, side);
  if (sparesMarkup(given, previous) || view === previous) return;
  if (view) {
    field.addSubview(view);
    view.slot = side;
  }
  previous?.removeFromSuperview();
  previous?.removeAttribute('slot');
}

/** Shows or hides a side's slot, which is made when a mode first asks for it. True if there is one. */
export function updateSideSlot(field: UITextField, side: Side, mode: UITextFieldViewMode): boolean {
  let slot = partOf(field, side);
  if (!slot && mode === 'never') return false;
  slot ??= Object.assign(appendPart(field.shadowRoot!, 'slot', side), { name: side });
  slot.hidden = !isShownIn(field, mode);
  return true;
}

/** A side view with a frame keeps its size, and is given room and centred, as in UIKit. */
export function centerSideView(field: UIView, side: Side): void {
  const slot = shownPart(field, side);
  if (!slot) return;
  const view = sideView(field, side);
  const box = view && assignedBoxOf(view);
  setStyles(slot, { width: box && `${box.width}px` });
  if (box) view.center = [slot.offsetLeft + box.width / 2, field.bounds.height / 2];
}
