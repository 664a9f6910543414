import { defineElements } from '@uikit-elements/element';
import {
  UIBarButtonItem,
  UINavigationController,
  UINavigationItem,
  installNavigation,
} from '@uikit-elements/navigation';

export * from './full-view.js';
export * from './public/navigation-controller.js';
export * from './public/transitions.js';
export * from './view-controller.js';

installNavigation();
defineElements(UIBarButtonItem, UINavigationItem, UINavigationController);
