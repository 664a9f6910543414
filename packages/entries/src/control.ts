import { installControls } from '@uikit-elements/controls';

export * from './gestures.js';
export * from './public/control.js';
export * from './public/control-tracking.js';

installControls();
