import { defineElements } from '@uikit-elements/element';
import { UIViewController } from '@uikit-elements/view';

export * from './public/view-controller.js';
export * from './view.js';

defineElements(UIViewController);
