export * from './scroll-view.js';

import '@uikit-elements/zooming/category';
