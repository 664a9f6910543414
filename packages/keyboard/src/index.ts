export * from './editable.js';
export * from './install.js';
export * from './keyboard.js';
export * from './accessories/input-views.js';
export { keyboardSettings, type KeyboardSettings } from './accessories/settings.js';
export * from './draggable.js';
export * from './simulator/install.js';
