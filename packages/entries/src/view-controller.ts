import { UIViewController, defineElements } from '@uikit-elements/core';

export * from './public/view-controller.js';
export * from './view.js';

defineElements(UIViewController);
