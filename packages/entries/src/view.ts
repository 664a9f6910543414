import { defineElements } from '@uikit-elements/element';
import { UIView, UIWindow, installCore, standInForFullView } from '@uikit-elements/view';

export * from './public/view.js';

installCore();
standInForFullView();
defineElements(UIView, UIWindow);
