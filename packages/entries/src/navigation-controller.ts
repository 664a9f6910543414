import { defineElements } from '@uikit-elements/element';
import {
  UIBarButtonItem,
  UINavigationController,
  UINavigationItem,
} from '@uikit-elements/navigation';

export * from './view.js';
export * from './public/navigation-controller.js';
export * from './public/transitions.js';
export * from './view-controller.js';

import '@uikit-elements/navigation/category';

defineElements(UIBarButtonItem, UINavigationItem, UINavigationController);
