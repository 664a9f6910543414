export * from './animation.js';
export * from './auto-layout.js';
export * from './drawing.js';
export * from './gestures.js';
export * from './traits.js';
export * from './view.js';
export * from './view-effects.js';
