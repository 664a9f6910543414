import '@uikit-elements/animation/category';
import { installTabs } from './install.js';

installTabs();
