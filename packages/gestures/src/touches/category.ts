import { installTouches } from '../install-touches.js';

installTouches();
