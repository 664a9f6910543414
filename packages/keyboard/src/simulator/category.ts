import { installKeyboardSimulator } from './install.js';

installKeyboardSimulator();
