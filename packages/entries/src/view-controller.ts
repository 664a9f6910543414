import { defineElements } from '@uikit-elements/element';
import {
  UIViewController,
  installEnvironment,
  standInForFullController,
} from '@uikit-elements/view';

export * from './public/view-controller.js';
export * from './view.js';

installEnvironment();
standInForFullController();
defineElements(UIViewController);
