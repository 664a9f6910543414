// What the other packages may use. What users may use is chosen in `entries`.
export { closeMenus } from './showing.js';
export { UIMenuController, type UIMenuControllerArrowDirection } from './ui-menu-controller.js';
export { UIMenuItem, type UIMenuItemInit } from './ui-menu-item.js';
export { UIMenu, type UIMenuElement, type UIMenuInit, type UIMenuOption } from './ui-menu.js';
