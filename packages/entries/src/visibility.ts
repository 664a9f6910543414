export * from './public/visibility.js';
export * from './view.js';

import '@uikit-elements/visibility/category';
