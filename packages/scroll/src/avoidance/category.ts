import { installKeyboardAvoidance } from '../keyboard-avoidance.js';

installKeyboardAvoidance();
