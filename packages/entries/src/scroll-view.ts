import { defineElements } from '@uikit-elements/core';
import { installGestures } from '@uikit-elements/gestures';
import { UIScrollView, installKeyboardAvoidance } from '@uikit-elements/scroll';

export * from './public/pan.js';
export * from './public/scroll-view.js';
export * from './view.js';

installKeyboardAvoidance();
installGestures();
defineElements(UIScrollView);
