import {
  flatPath,
  focusedElement,
  guarded,
  isElement,
  isKindOf,
  isRenderedIn,
  setAttribute,
  warn,
} from '@uikit-elements/element';
import {
  focusDidChange,
  focusTarget,
  forceFocus,
  responderFor,
  viewAround,
  windowOf,
  type UIResponder,
} from '@uikit-elements/view';
import { updateDock, updateDockSoon, type InputViews } from '../dock/docking.js';
import { isDocked, isEditable } from '../editable.js';
import { isDeadEnd, toolbarFor } from './toolbar.js';

let shown: InputViews | null = null;
/**
 * A first responder that is no field, such as a chat's controller. In UIKit only another responder
 * takes its place, so its views outlast a click on a button, which takes the DOM's focus.
 */
let lastingResponder: UIResponder | null = null;
let wasFocusDocked = false;
/** The field whose keyboard an input view has replaced, and its own `inputmode`. */
let replacedKeyboard: [field: HTMLElement, inputMode: string | null] | null = null;

/** The first such view up the responder chain. */
function findInputView(
  client: HTMLElement,
  name: 'inputView' | 'inputAccessoryView',
): HTMLElement | null {
  let responder: UIResponder | null = responderFor(client) ?? viewAround(client);
  for (; responder; responder = responder.next) {
    const view = guarded(() => responder![name]);
    if (!isElement(view)) continue;
    if (!isRenderedIn(client, view)) return view;
    const rule = 'must not hold the responder that shows it. Make its controller first responder.';
    warn(`${name} is ignored: it ${rule}`, view);
  }
  return null;
}

/**
 * The DOM focuses whatever is clicked, where UIKit would leave the first responder alone. So a
 * control, or a view inside the lasting responder, takes its place only to show other views.
 */
function replacesLastingResponder(responder: UIResponder): boolean {
  if (!guarded(() => responder.canBecomeFirstResponder)) return false;
  const holder =
    lastingResponder && isRenderedIn(responder, lastingResponder)
      ? lastingResponder[focusTarget]
      : null;
  const isControl = isKindOf(responder, 'UIControl');
  return (['inputView', 'inputAccessoryView'] as const).some((name) =>
    isControl
      ? guarded(() => responder[name])
      : !holder || findInputView(responder[focusTarget], name) !== findInputView(holder, name),
  );
}

function clientFor(focused: HTMLElement | null): HTMLElement | null {
  const cameFromDock = wasFocusDocked;
  wasFocusDocked = isDocked(focused);
  if (lastingResponder && !windowOf(lastingResponder)) lastingResponder = null;
  if (wasFocusDocked) return shown && windowOf(shown.client) && shown.client;
  const responder = responderFor(focused);
  // A read-only field, as one with a picker often is, keeps its views no longer than any other.
  if (isEditable(focused) || responder?.[focusDidChange]) {
    if (lastingResponder && !flatPath(focused).includes(lastingResponder)) lastingResponder = null;
    return focused;
  }
  if (responder && replacesLastingResponder(responder)) lastingResponder = responder;
  else if (lastingResponder && !focused && cameFromDock) forceFocus(lastingResponder, true);
  return lastingResponder?.[focusTarget] ?? null;
}

function suppressKeyboard(field: HTMLElement | null): void {
  const [previous, inputMode = null] = replacedKeyboard ?? [];
  if (previous?.getAttribute('inputmode') === 'none') {
    if (previous === field) return;
    setAttribute(previous, 'inputmode', inputMode);
  }
  replacedKeyboard = field && [field, field.getAttribute('inputmode')];
  field?.setAttribute('inputmode', 'none');
}

/** Answers the dock with the input views of the focused element, or of the lasting responder. */
export function supplyInputViews(
  focused: HTMLElement | null,
  answer: { views?: InputViews },
): void {
  const client = clientFor(focused);
  if (!client) {
    suppressKeyboard(null);
    shown = null;
    return;
  }
  const isField = isEditable(client);
  const accessory =
    findInputView(client, 'inputAccessoryView') ?? (isField ? toolbarFor(client) : null);
  // A field in the accessory view needs the keyboard.
  const needsKeyboard = focused !== client && !!accessory && isRenderedIn(focused, accessory);
  const keys = needsKeyboard && isEditable(focused) ? null : findInputView(client, 'inputView');
  suppressKeyboard(keys && isField ? client : null);
  answer.views = shown = { client, accessory, keys: keys === accessory ? null : keys };
}

export function inputViewDidChange(responder: UIResponder): void {
  if (isRenderedIn(shown?.client ?? null, responder)) updateDockSoon();
}

export function reloadInputViews(responder: UIResponder): void {
  if (responder.isFirstResponder || responder === lastingResponder) updateDock();
}

/** A responder keeps its views if it resigned for something inside it, or in its accessory view. */
export function responderDidResign(responder: UIResponder, wasFirst: boolean): void {
  const focused = focusedElement();
  const isKept = isDocked(focused) || (wasFirst && isRenderedIn(focused, responder));
  if (responder !== lastingResponder || isKept) return;
  lastingResponder = null;
  updateDockSoon();
}

/** What is typed may enable or show the next field, and so the toolbar's way to it. */
export function didType(): void {
  if (isDeadEnd(shown?.accessory)) requestAnimationFrame(updateDock);
}
