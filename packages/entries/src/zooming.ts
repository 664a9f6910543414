import { installZooming } from '@uikit-elements/zooming';

export * from './scroll-view.js';

installZooming();
