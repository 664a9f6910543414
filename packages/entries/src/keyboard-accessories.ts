import { installKeyboardAccessories } from '@uikit-elements/keyboard';

export * from './public/keyboard-accessories.js';
export * from './full-view.js';

installKeyboardAccessories();
