import { flatPath, isKindOf } from '@uikit-elements/element';
import { endEditing, isComposing, responderFor } from '@uikit-elements/view';
import { focusedEditable, hintOf, isDocked } from '../editable.js';
import { hasFieldBeyond, moveFocus } from './field-order.js';
import { isOn } from './settings.js';

/** Pixels that a finger may wander in a tap: UIKit's allowable movement. */
const TAP_SLOP = 10;
/** What a tap is for, and so does not end editing: also a menu, or a suggestion for the field. */
const CONTROLS =
  ':read-write,input,select,button,label,summary,a[href],[ui-menu],[role=button],[role=link],' +
  '[role=checkbox],[role=radio],[role=switch],[role=slider],[role=tab],[role=option],[role=menu]';

let press: PointerEvent | undefined;

/** Has Return move to the next field, for a field that opts in. */
export function didPressKey(event: KeyboardEvent): void {
  const field = focusedEditable();
  if (event.key !== 'Enter' || isComposing(event) || event.defaultPrevented) return;
  if (field?.localName !== 'input' || !isOn('returnMovesToNextField', field)) return;
  // A key that says Go, Search, Send or Done does what it says.
  if (/go|search|send|done/.test(hintOf(field, 'enterkeyhint')) || !hasFieldBeyond(field, 1))
    return;
  event.preventDefault();
  moveFocus(field, 1);
}

/** Has a tap end editing, for a field that opts in. iOS sends no `click` for a tap on blank space. */
export function didReleasePointer(event: PointerEvent): void {
  const field = focusedEditable();
  if (!field || press?.pointerId !== event.pointerId || !isOn('dismissesOnTap', field)) return;
  if (Math.hypot(event.x - press.x, event.y - press.y) > TAP_SLOP) return;
  const target = event.composedPath()[0] as Element;
  const own = responderFor(field);
  const isControl = (element: Element): boolean =>
    element === own || element.matches(CONTROLS) || isKindOf(element, 'UIControl');
  if (isDocked(target) || flatPath(target).some(isControl)) return;
  const findUnder = (): Element | null => document.elementFromPoint(event.x, event.y);
  const touched = findUnder();
  endEditing(document.documentElement, false);
  if (event.pointerType === 'mouse') return;
  // The tap would go on to press whatever the end of editing has brought under the finger.
  const guard = (end: Event): unknown => findUnder() === touched || end.preventDefault();
  target.addEventListener('touchend', guard, { once: true });
}

export function didPressPointer(event: PointerEvent): void {
  press = focusedEditable() ? event : undefined;
}

export function forgetPress(): void {
  press = undefined;
}
