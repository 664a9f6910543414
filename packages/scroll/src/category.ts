import { installScrolling } from './install.js';

installScrolling();
