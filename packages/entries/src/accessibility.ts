import { installAccessibility } from '@uikit-elements/view';

export * from './public/accessibility.js';
export * from './full-view.js';

installAccessibility();
