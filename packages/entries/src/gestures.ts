export * from './public/gestures.js';
export * from './view.js';

import '@uikit-elements/gestures/touches/category';
