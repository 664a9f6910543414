import { installAccessibility } from '@uikit-elements/core';

export * from './public/accessibility.js';
export * from './full-view.js';

installAccessibility();
