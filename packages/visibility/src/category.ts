import { installVisibility } from './install.js';

installVisibility();
