import { installTouches } from '@uikit-elements/gestures';

export * from './public/gestures.js';
export * from './full-view.js';

installTouches();
