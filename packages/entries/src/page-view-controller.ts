import { defineElements } from '@uikit-elements/element';
import { UIPageViewController } from '@uikit-elements/paging';

export * from './public/pan.js';
export * from './public/page-view-controller.js';
export * from './view-controller.js';

import '@uikit-elements/gestures/category';

defineElements(UIPageViewController);
