export * from './public/drawing.js';
export * from './view.js';

import '@uikit-elements/drawing/category';
