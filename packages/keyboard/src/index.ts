export * from './editable.js';
export * from './install.js';
export * from './keyboard.js';
