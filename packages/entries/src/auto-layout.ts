import { installAutoLayoutWithKeyboard } from './wiring/auto-layout.js';

export * from './public/auto-layout.js';
export * from './full-view.js';

installAutoLayoutWithKeyboard();
