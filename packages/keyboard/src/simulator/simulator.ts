import { flatPath } from '@uikit-elements/element';
import { endEditing, windowOf, type UIWindow } from '@uikit-elements/view';
import { hasOnScreenKeyboard } from '../dock/dock.js';
import { focusedEditable } from '../editable.js';
import { SimulatedKeys } from './keys.js';
import { modeOf } from './layouts.js';

const FOCUSABLE = 'button,summary,a[href],[tabindex]';

const keysByWindow = new WeakMap<UIWindow, SimulatedKeys>();

function keysFor(field: HTMLElement | null): SimulatedKeys | undefined {
  const window = field && windowOf(field);
  if (!window?.simulatedKeyboard || modeOf(field!) === 'none' || hasOnScreenKeyboard()) return;
  if (!keysByWindow.has(window)) keysByWindow.set(window, new SimulatedKeys());
  return keysByWindow.get(window);
}

/**
 * A finger moves the focus only once it has tapped. A mouse does so as it goes down, which would
 * drop the keyboard at the start of every drag, and move a button from under its own click.
 */
export function deferBlur(down: MouseEvent): void {
  const field = focusedEditable();
  if (!field || down.defaultPrevented || !keysFor(field)) return;
  const path = flatPath(down.composedPath()[0] as Element);
  const isField = path[0]?.matches(':read-write,input,select,option,textarea');
  if (isField || !path.includes(windowOf(field)!)) return;
  down.preventDefault();
  // A label passes the focus on by itself.
  if (path.some((element) => (element as HTMLLabelElement).control)) return;
  const isOver = new AbortController();
  const options = { capture: true, signal: isOver.signal };
  const didClick = (click: MouseEvent): void => {
    isOver.abort();
    if (focusedEditable() !== field || !click.detail) return;
    const target = path.find((element) => element.matches(FOCUSABLE)) as HTMLElement | undefined;
    // Focus from script would keep the field's ring, which a click does not give a button.
    if (target) target.focus({ preventScroll: true, focusVisible: false });
    else endEditing(document.documentElement, false);
  };
  // The listener is on the field's window, so that a click that a drag has suppressed does not count.
  windowOf(field)!.addEventListener('click', didClick, options);
  addEventListener('pointerdown', () => isOver.abort(), options);
}

/** Answers the dock with simulated keys, if the field's window asks for them. */
export function supplyKeys(field: HTMLElement, answer: { keys: HTMLElement | null }): void {
  const keys = keysFor(field);
  keys?.adaptTo(field);
  answer.keys = keys?.element ?? null;
}

/** Sets shift again after typing or a click in the focused field. */
export function followCaret(event: Event): void {
  const field = focusedEditable();
  if (event.composedPath()[0] === field) keysFor(field)?.followCaret();
}
