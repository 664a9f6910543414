import { defineElements } from '@uikit-elements/element';
import { UITabBar, UITabBarController, UITabBarItem } from '@uikit-elements/tabs';

export * from './view.js';
export * from './public/tab-bar-controller.js';
export * from './public/transitions.js';
export * from './view-controller.js';

import '@uikit-elements/tabs/category';

defineElements(UITabBarItem, UITabBar, UITabBarController);
