import { installAutoLayoutWithKeyboard } from './wiring/auto-layout.js';

export * from './public/auto-layout.js';
export * from './view.js';

installAutoLayoutWithKeyboard();
