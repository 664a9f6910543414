import { installAnimation, installViewTransitions } from '@uikit-elements/animation';

export * from './public/animation.js';
export * from './full-view.js';

installAnimation();
installViewTransitions();
