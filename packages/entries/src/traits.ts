export * from './view.js';
export * from './public/traits.js';

import '@uikit-elements/traits/category';
