import { defineElements } from '@uikit-elements/element';
import { installKeyboardAvoidance } from '@uikit-elements/scroll';
import { UITextField, standInForFullTextField } from '@uikit-elements/text';

export { NotificationCenter, type NSNotification } from '@uikit-elements/element';
export * from './public/control.js';
export * from './public/text-field.js';
export * from './view.js';

installKeyboardAvoidance();
standInForFullTextField();
defineElements(UITextField);
