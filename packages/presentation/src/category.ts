import { installPresentation } from './install.js';

installPresentation();
