import { installPresentation } from '@uikit-elements/presentation';
import { installKeyboardAvoidance } from '@uikit-elements/scroll';

export * from './full-view.js';
export * from './public/presentation.js';
export * from './public/transitions.js';
export * from './view-controller.js';

installKeyboardAvoidance();
installPresentation();
