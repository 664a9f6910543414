import { installGestures } from './install.js';

installGestures();
