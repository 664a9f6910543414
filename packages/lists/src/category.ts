import { installAccessibilityFocus } from './table/editing/accessibility-focus.js';

installAccessibilityFocus();
