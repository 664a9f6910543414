// What the other packages may use. What users may use is chosen in `entries`.
export type { UITabBarControllerDelegate, UITabBarDelegate, UITabEvent } from './protocols.js';
export { UITabBarController } from './ui-tab-bar-controller.js';
export { UITabBarItem } from './ui-tab-bar-item.js';
export { UITabBar } from './ui-tab-bar.js';
