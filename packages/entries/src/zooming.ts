import { installZooming } from '@uikit-elements/scroll';

export * from './scroll-view.js';

installZooming();
