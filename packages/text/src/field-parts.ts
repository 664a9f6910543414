import { appendPart, coerce, setStyles, shadowOf, sparesMarkup } from '@uikit-elements/element';
import { assignedBoxOf, isView, viewType, type UIView } from '@uikit-elements/view';

/** The name of the slot at one side of a field. */
export type Side = 'left-view' | 'right-view';

export const SIDES: readonly Side[] = ['left-view', 'right-view'];

/** One of the field's own parts, if it is showing. */
export const shownPart = (field: UIView, part: Side | 'clear-button'): HTMLElement | null =>
  field.shadowRoot!.querySelector(`[part=${part}]:not([hidden])`);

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

export function addSideSlot(field: UIView, side: Side): HTMLSlotElement {
  const slot = appendPart(shadowOf(field), 'slot', side);
  slot.name = side;
  return slot;
}

/** A side view with a frame keeps its size, and is given room and centred, as in UIKit. */
export function placeSideView(field: UIView, slot: HTMLSlotElement): void {
  const view = sideView(field, slot.name as Side);
  const box = view ? assignedBoxOf(view) : undefined;
  setStyles(slot, { width: box && `${box.width}px` });
  if (view && box && !slot.hidden)
    view.center = [slot.offsetLeft + box.width / 2, field.bounds.height / 2];
}
