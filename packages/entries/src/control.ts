export * from './gestures.js';
export * from './public/control.js';
export * from './public/control-tracking.js';

import '@uikit-elements/controls/category';
