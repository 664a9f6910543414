import { installVisibility } from '@uikit-elements/visibility';

export * from './public/visibility.js';
export * from './full-view.js';

installVisibility();
