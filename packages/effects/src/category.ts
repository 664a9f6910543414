import { installViewEffects } from './install.js';

installViewEffects();
