// Every export, with no tag registered. A class takes its tag when it is first constructed.
import { installCore } from '@uikit-elements/core';
import { installGestures } from '@uikit-elements/gestures';

export * from './public/gestures.js';
export * from './public/page-control.js';
export * from './public/view.js';
export * from './public/view-controller.js';

installCore();
installGestures();
