import { defineElements } from '@uikit-elements/element';
import { installKeyboardAvoidance } from '@uikit-elements/scroll';
import { UITextView } from '@uikit-elements/text';

export * from './public/text-view.js';
export * from './full-view.js';

installKeyboardAvoidance();
defineElements(UITextView);
