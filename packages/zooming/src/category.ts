import { installZooming } from './install.js';

installZooming();
