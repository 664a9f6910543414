export * from './public/keyboard-accessories.js';
export * from './view.js';

import '@uikit-elements/keyboard/accessories/category';
