import { installAutoLayoutWithKeyboard } from './keyboard-link.js';

import '@uikit-elements/keyboard/category';

installAutoLayoutWithKeyboard();
