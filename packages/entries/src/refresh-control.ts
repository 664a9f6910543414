import { defineElements } from '@uikit-elements/element';
import { UIRefreshControl, installRefreshControl } from '@uikit-elements/refresh';

export * from './public/refresh-control.js';
export * from './scroll-view.js';

installRefreshControl();
defineElements(UIRefreshControl);
