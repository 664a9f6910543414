// What the other packages may use. What users may use is chosen in `entries`.
export { keyboardSettings, type KeyboardSettings } from './accessories/settings.js';
export {
  canAvoidKeyboard,
  keyboardInset,
  scrollToEnd,
  type AvoidingScrollView,
} from './avoidance/scroll-view.js';
export { focusedEditable, isDocked, isEditable } from './editable.js';
export {
  dockedHeights,
  draggableKeyboards,
  keyboardEvents,
  keyboardOver,
  updateKeyboard,
} from './keyboard.js';
export type { UIKeyboardChangeEvent } from './overlap.js';
