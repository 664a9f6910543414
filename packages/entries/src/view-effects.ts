export * from './animation.js';
export * from './drawing.js';
export * from './public/view-effects.js';

import '@uikit-elements/effects/category';
