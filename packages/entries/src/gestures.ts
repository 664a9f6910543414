import { installTouches } from '@uikit-elements/gestures';

export * from './public/gestures.js';
export * from './view.js';

installTouches();
