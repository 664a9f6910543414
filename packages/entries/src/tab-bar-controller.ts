import { defineElements } from '@uikit-elements/element';
import { UITabBar, UITabBarController, UITabBarItem, installTabs } from '@uikit-elements/tabs';

export * from './full-view.js';
export * from './public/tab-bar-controller.js';
export * from './public/transitions.js';
export * from './view-controller.js';

installTabs();
defineElements(UITabBarItem, UITabBar, UITabBarController);
