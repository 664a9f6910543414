import { defineElements } from '@uikit-elements/core';
import { UIRefreshControl, installRefreshControl } from '@uikit-elements/scroll';

export * from './public/refresh-control.js';
export * from './scroll-view.js';

installRefreshControl();
defineElements(UIRefreshControl);
