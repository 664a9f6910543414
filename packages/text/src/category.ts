import { installFullTextField } from './full-text-field/install.js';

installFullTextField();
