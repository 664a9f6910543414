export * from './view.js';
export * from './public/key-commands.js';
export * from './view-controller.js';

import '@uikit-elements/key-commands/category';
