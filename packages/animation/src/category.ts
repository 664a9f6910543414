import { installAnimation } from './install.js';
import { installViewTransitions } from './transitions.js';

installAnimation();
installViewTransitions();
