export * from './gestures.js';
export * from './public/control.js';
