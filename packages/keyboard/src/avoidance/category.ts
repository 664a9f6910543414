/* Keeps the focused editable clear of the keyboard, wherever it is. */
import { keyboardEvents } from '../keyboard.js';
import { KeyboardAvoidance } from './keyboard-avoidance.js';

import '../category.js';

const avoidance = new KeyboardAvoidance();

keyboardEvents.didUpdate.subscribe((device) => avoidance.keyboardDidUpdate(device));
keyboardEvents.didFocus.subscribe(() => avoidance.didFocus());
for (const type of ['input', 'selectionchange']) {
  globalThis.addEventListener?.(type, () => avoidance.caretDidMove(type === 'input'), true);
}
