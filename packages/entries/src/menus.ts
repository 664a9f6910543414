import { installMenus } from '@uikit-elements/menus';

export * from './button.js';
export * from './public/menus.js';

installMenus();
