import { defineElements } from '@uikit-elements/core';
import { installKeyboardAvoidance } from '@uikit-elements/scroll';
import { UITextView } from '@uikit-elements/text';

export * from './public/text-view.js';
export * from './view.js';

installKeyboardAvoidance();
defineElements(UITextView);
