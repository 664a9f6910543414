import { defineElements } from '@uikit-elements/element';
import { UIScrollView } from '@uikit-elements/scroll';

export * from './public/pan.js';
export * from './public/scroll-view.js';
export * from './view.js';

import '@uikit-elements/scroll/category';
import '@uikit-elements/keyboard/avoidance/category';
import '@uikit-elements/gestures/category';

defineElements(UIScrollView);
