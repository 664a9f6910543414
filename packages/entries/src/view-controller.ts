import {
  UIViewController,
  defineElements,
  installEnvironment,
  standInForFullController,
} from '@uikit-elements/core';

export * from './public/view-controller.js';
export * from './view.js';

installEnvironment();
standInForFullController();
defineElements(UIViewController);
