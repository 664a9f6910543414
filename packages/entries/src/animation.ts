export * from './public/animation.js';
export * from './view.js';

import '@uikit-elements/animation/category';
