import { defineElements } from '@uikit-elements/core';
import { installGestures } from '@uikit-elements/gestures';
import { UIPageViewController } from '@uikit-elements/paging';

export * from './public/pan.js';
export * from './public/page-view-controller.js';
export * from './view-controller.js';

installGestures();
defineElements(UIPageViewController);
