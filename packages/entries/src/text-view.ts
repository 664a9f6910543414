import { defineElements } from '@uikit-elements/element';
import { UITextView } from '@uikit-elements/text';

export * from './public/text-view.js';
export * from './view.js';

import '@uikit-elements/keyboard/avoidance/category';

defineElements(UITextView);
