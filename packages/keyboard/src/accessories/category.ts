import { installKeyboardAccessories } from './input-views.js';

installKeyboardAccessories();
