export * from './public/auto-layout.js';
export * from './view.js';

import '@uikit-elements/layout/constraints/category';
