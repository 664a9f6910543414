import { defineElements } from '@uikit-elements/element';
import { installGestures } from '@uikit-elements/gestures';
import { UIPageViewController, standInForPageCurl } from '@uikit-elements/paging';
import { standInForScrolling } from '@uikit-elements/scroll';

export * from './public/pan.js';
export * from './public/page-view-controller.js';
export * from './view-controller.js';

installGestures();
standInForScrolling();
standInForPageCurl(UIPageViewController);
defineElements(UIPageViewController);
