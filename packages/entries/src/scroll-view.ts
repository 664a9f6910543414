import { defineElements } from '@uikit-elements/core';
import { UIScrollView, installKeyboardAvoidance } from '@uikit-elements/scroll';

export * from './gestures.js';
export * from './public/scroll-view.js';

installKeyboardAvoidance();
defineElements(UIScrollView);
