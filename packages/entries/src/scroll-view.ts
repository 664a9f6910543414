import { defineElements } from '@uikit-elements/element';
import { installEnvironment } from '@uikit-elements/view';
import { installGestures } from '@uikit-elements/gestures';
import { UIScrollView, installKeyboardAvoidance, installScrolling } from '@uikit-elements/scroll';

export { NotificationCenter, type NSNotification } from '@uikit-elements/element';
export * from './public/pan.js';
export * from './public/scroll-view.js';
export * from './view.js';

installEnvironment();
installScrolling();
installKeyboardAvoidance();
installGestures();
defineElements(UIScrollView);
