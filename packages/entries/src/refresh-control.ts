import { defineElements } from '@uikit-elements/element';
import { UIRefreshControl } from '@uikit-elements/refresh';

export * from './public/refresh-control.js';
export * from './scroll-view.js';

import '@uikit-elements/refresh/category';

defineElements(UIRefreshControl);
