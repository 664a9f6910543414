import { installKeyboardSimulator } from '@uikit-elements/keyboard';

export * from './full-view.js';

installKeyboardSimulator();
