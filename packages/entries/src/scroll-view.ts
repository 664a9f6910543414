import { defineElements, installEnvironment } from '@uikit-elements/core';
import { installGestures } from '@uikit-elements/gestures';
import { UIScrollView, installKeyboardAvoidance, installScrolling } from '@uikit-elements/scroll';

export { NotificationCenter, type NSNotification } from '@uikit-elements/core';
export * from './public/pan.js';
export * from './public/scroll-view.js';
export * from './view.js';

installEnvironment();
installScrolling();
installKeyboardAvoidance();
installGestures();
defineElements(UIScrollView);
