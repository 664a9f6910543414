export * from './button.js';
export * from './public/menus.js';

import '@uikit-elements/menus/category';
