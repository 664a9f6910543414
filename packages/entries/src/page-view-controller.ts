import { defineElements } from '@uikit-elements/core';
import { UIPageViewController } from '@uikit-elements/paging';

export * from './gestures.js';
export * from './public/page-view-controller.js';
export * from './view-controller.js';

defineElements(UIPageViewController);
