import { installRefreshControl } from './install.js';

installRefreshControl();
