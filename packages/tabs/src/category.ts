import { installTabs } from './install.js';

installTabs();
