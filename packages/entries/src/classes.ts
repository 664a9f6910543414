// Every export, with no tag registered. A class takes its tag when it is first constructed.
import { installCore } from '@uikit-elements/core';
import { installKeyboardAvoidance } from '@uikit-elements/scroll';
import { installGestures } from '@uikit-elements/gestures';
import { installVisibility } from '@uikit-elements/visibility';

export * from './public/control.js';
export * from './public/gestures.js';
export * from './public/page-control.js';
export * from './public/page-view-controller.js';
export * from './public/scroll-view.js';
export * from './public/text-field.js';
export * from './public/view.js';
export * from './public/view-controller.js';
export * from './public/visibility.js';

installCore();
installGestures();
installKeyboardAvoidance();
installVisibility();
