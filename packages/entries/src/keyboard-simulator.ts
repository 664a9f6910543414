export * from './view.js';

import '@uikit-elements/keyboard/simulator/category';
