import { installViewEffects } from '@uikit-elements/effects';

export * from './animation.js';
export * from './drawing.js';
export * from './public/view-effects.js';

installViewEffects();
