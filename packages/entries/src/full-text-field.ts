export * from './full-view.js';
export * from './public/full-text-field.js';
export * from './text-field.js';

import '@uikit-elements/attributed-text/category';
