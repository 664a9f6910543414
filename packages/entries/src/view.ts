import { defineElements } from '@uikit-elements/element';
import { UIView, UIWindow } from '@uikit-elements/view';

export * from './public/view.js';

defineElements(UIView, UIWindow);
