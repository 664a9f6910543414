import { booleanType, coerce, extend, flatPath } from '@uikit-elements/element';
import { UIWindow, endEditing, windowOf } from '@uikit-elements/view';
import { hasOnScreenKeyboard } from '../dock/dock.js';
import { dockSuppliers, installDocking, updateDock } from '../dock/docking.js';
import { focusedEditable } from '../editable.js';
import { SimulatedKeys } from './keys.js';
import { modeOf } from './layouts.js';

/**
 * What the keyboard simulator adds to `UIWindow`.
 *
 * @attr simulated-keyboard - Has fields raise a simulated keyboard, on a device that has no
 *   on-screen one.
 */
export interface UIWindowSimulatedKeyboard {
  /** Whether fields raise a simulated keyboard, on a device that has no on-screen one. */
  simulatedKeyboard: boolean;
}

declare module '@uikit-elements/view' {
  interface UIWindow extends UIWindowSimulatedKeyboard {}
}

const ATTRIBUTE = 'simulated-keyboard';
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
function deferBlur(down: MouseEvent): void {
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
  // On the field's window, so that a click that a drag has suppressed does not count.
  windowOf(field)!.addEventListener('click', didClick, options);
  addEventListener('pointerdown', () => isOver.abort(), options);
}

/** Gives windows their `simulated-keyboard`. Calling it again changes nothing. */
export function installKeyboardSimulator(): void {
  if (dockSuppliers.keys) return;
  dockSuppliers.keys = (field) => {
    const keys = keysFor(field);
    keys?.serve(field);
    return keys?.element ?? null;
  };
  // The attribute holds the value: the tag is defined, and what it observes fixed, before this runs.
  extend<UIWindow, UIWindowSimulatedKeyboard>(UIWindow.prototype, {
    get simulatedKeyboard() {
      const text = this.getAttribute(ATTRIBUTE);
      return text !== null && booleanType.read(text, ATTRIBUTE) !== false;
    },
    set simulatedKeyboard(given) {
      const isOn = coerce(booleanType, given ?? false, 'UIWindow.simulatedKeyboard');
      this.toggleAttribute(ATTRIBUTE, false);
      this.toggleAttribute(ATTRIBUTE, isOn);
      if (this.isConnected) updateDock();
    },
  });
  installDocking();
  if (!globalThis.visualViewport) return;
  addEventListener('mousedown', deferBlur);
  for (const type of ['input', 'click']) {
    addEventListener(type, (event) => {
      const field = focusedEditable();
      if (event.composedPath()[0] === field) keysFor(field)?.followCaret();
    });
  }
}
