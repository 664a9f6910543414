import { UIView, UIWindow, defineElements, installCore } from '@uikit-elements/core';

export * from './public/view.js';

installCore();
defineElements(UIView, UIWindow);
