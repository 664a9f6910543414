// What the other packages may use. What users may use is chosen in `entries`.
export { installKeyboardAccessories } from './accessories/input-views.js';
export { keyboardSettings, type KeyboardSettings } from './accessories/settings.js';
export { caretLine, isMultiline } from './caret.js';
export { isDocked } from './dock/docked.js';
export { draggableKeyboards } from './draggable.js';
export { focusedEditable, isEditable } from './editable.js';
export { installKeyboard } from './install.js';
export {
  keyboardAccessoryHeights,
  keyboardObservers,
  keyboardOver,
  keyboardSources,
  updateKeyboard,
} from './keyboard.js';
export type { UIKeyboardChangeEvent } from './overlap.js';
export { clearPan } from './pan.js';
export { installKeyboardSimulator } from './simulator/install.js';
export { isKeyboardOverlaid, outermostWindow, visibleTop } from './viewport.js';
