import { installNavigation } from './install.js';

installNavigation();
