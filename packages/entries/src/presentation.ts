import { installPresentation } from '@uikit-elements/navigation';
import { installKeyboardAvoidance } from '@uikit-elements/scroll';

export * from './full-view.js';
export * from './public/presentation.js';
export * from './public/transitions.js';
export * from './view-controller.js';

installKeyboardAvoidance();
installPresentation();
