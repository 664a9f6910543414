import {
  UIView,
  UIWindow,
  defineElements,
  installCore,
  standInForFullView,
} from '@uikit-elements/core';

export * from './public/view.js';

installCore();
standInForFullView();
defineElements(UIView, UIWindow);
