import { UIActivityIndicatorView } from '@uikit-elements/content';
import { defineElements } from '@uikit-elements/element';

export * from './public/activity-indicator-view.js';
export * from './view.js';

defineElements(UIActivityIndicatorView);
