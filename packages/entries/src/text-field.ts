import { defineElements } from '@uikit-elements/element';
import { UITextField } from '@uikit-elements/text';

export * from './public/control.js';
export * from './public/text-field.js';
export * from './view.js';

import '@uikit-elements/gestures/category';
import '@uikit-elements/keyboard/avoidance/category';

defineElements(UITextField);
