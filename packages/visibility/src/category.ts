import { installVisibility } from './install.js';

import '@uikit-elements/keyboard/category';

installVisibility();
