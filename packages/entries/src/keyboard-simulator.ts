import { installKeyboardSimulator } from '@uikit-elements/keyboard';

export * from './public/keyboard-simulator.js';
export * from './view.js';

installKeyboardSimulator();
