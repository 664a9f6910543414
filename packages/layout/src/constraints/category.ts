import { installAutoLayoutWithKeyboard } from './keyboard-link.js';

installAutoLayoutWithKeyboard();
