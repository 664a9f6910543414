import { defineElements } from '@uikit-elements/element';
import { UIView, UIWindow } from '@uikit-elements/view';

export * from './public/view.js';

import '@uikit-elements/view/category';

defineElements(UIView, UIWindow);
