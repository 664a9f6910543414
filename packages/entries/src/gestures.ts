import { installGestures } from '@uikit-elements/gestures';

export * from './public/gestures.js';
export * from './view.js';

installGestures();
