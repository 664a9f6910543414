import {
  UIView,
  UIWindow,
  defineElements,
  installCore,
  installFullView,
} from '@uikit-elements/core';

export * from './public/full-view.js';
export * from './public/view.js';

installCore();
installFullView();
defineElements(UIView, UIWindow);
