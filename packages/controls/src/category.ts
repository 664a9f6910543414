import { installControls } from './install.js';

installControls();
