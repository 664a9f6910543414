import { defineElements } from '@uikit-elements/core';
import { installGestures } from '@uikit-elements/gestures';
import {
  UIRefreshControl,
  UIScrollView,
  installKeyboardAvoidance,
  installKeyboardDismissal,
  installRefreshControl,
  installScrolling,
  installZooming,
} from '@uikit-elements/scroll';

export * from './public/pan.js';
export * from './public/scroll-view.js';
export * from './view.js';

installScrolling();
installZooming();
installRefreshControl();
installKeyboardAvoidance();
installKeyboardDismissal();
installGestures();
defineElements(UIScrollView, UIRefreshControl);
