import {
  UIView,
  UIWindow,
  defineElements,
  installAppearance,
  installCore,
} from '@uikit-elements/core';

export * from './public/view.js';

installCore();
installAppearance();
defineElements(UIView, UIWindow);
