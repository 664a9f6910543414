/* Gives windows their `simulated-keyboard`. */
import { booleanType, coerce, extend, setAttribute } from '@uikit-elements/element';
import { UIWindow } from '@uikit-elements/view';
import { dockEvents, updateDock, updateDockIfFocused } from '../dock/docking.js';
import { deferBlur, followCaret, supplyKeys } from './simulator.js';

import '../dock/category.js';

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

// The attribute holds the value, and is read afresh whenever a field is focused.
extend<UIWindow, UIWindowSimulatedKeyboard>(UIWindow.prototype, {
  get simulatedKeyboard() {
    const text = this.getAttribute(ATTRIBUTE);
    return text !== null && booleanType.read(text, ATTRIBUTE) !== false;
  },
  set simulatedKeyboard(given) {
    const isOn = coerce(booleanType, given ?? false, 'UIWindow.simulatedKeyboard');
    setAttribute(this, ATTRIBUTE, isOn ? '' : null);
    if (this.isConnected) updateDock();
  },
});

dockEvents.needsKeys.subscribe(supplyKeys);

if (globalThis.visualViewport) {
  addEventListener('mousedown', deferBlur);
  addEventListener('input', followCaret);
  addEventListener('click', followCaret);
  updateDockIfFocused();
}
