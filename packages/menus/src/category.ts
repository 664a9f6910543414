import { installMenus } from './button-menu.js';

installMenus();
