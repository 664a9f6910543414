import { installKeyboardSimulator } from '@uikit-elements/keyboard';

export * from './view.js';

installKeyboardSimulator();
