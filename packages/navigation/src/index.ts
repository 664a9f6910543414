// What the other packages may use. What users may use is chosen in `entries`.
export type * from './protocols.js';
export type { UIBarButtonSystemItem } from './system-items.js';
export { UIBarButtonItem, type UIBarButtonItemInit } from './ui-bar-button-item.js';
export { UINavigationBar } from './ui-navigation-bar.js';
export { UINavigationController } from './ui-navigation-controller.js';
export { UINavigationItem } from './ui-navigation-item.js';
