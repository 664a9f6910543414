import { defineElements } from '@uikit-elements/core';
import { installKeyboardAvoidance } from '@uikit-elements/scroll';
import { UITextField, standInForFullTextField } from '@uikit-elements/text';

export { NotificationCenter, type NSNotification } from '@uikit-elements/core';
export * from './public/control.js';
export * from './public/text-field.js';
export * from './view.js';

installKeyboardAvoidance();
standInForFullTextField();
defineElements(UITextField);
