import { defineElements } from '@uikit-elements/element';
import { UIView, UIWindow, installCore, installFullView } from '@uikit-elements/view';

export * from './public/full-view.js';
export * from './public/view.js';

installCore();
installFullView();
defineElements(UIView, UIWindow);
