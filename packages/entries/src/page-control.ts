import { UIPageControl } from '@uikit-elements/controls';
import { defineElements } from '@uikit-elements/element';

export * from './public/page-control.js';
export * from './view.js';

import '@uikit-elements/gestures/category';

defineElements(UIPageControl);
