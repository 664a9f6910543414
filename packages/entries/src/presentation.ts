export * from './view.js';
export * from './public/presentation.js';
export * from './public/transitions.js';
export * from './view-controller.js';

import '@uikit-elements/keyboard/avoidance/category';
import '@uikit-elements/presentation/category';
