export type { UIMenuElementAttribute, UIMenuElementState } from '@uikit-elements/controls';
export type { UIApplicationActions, UIResponderActions } from '@uikit-elements/core';
export {
  UIMenu,
  UIMenuController,
  UIMenuItem,
  type UIButtonMenus,
  type UIMenuControllerArrowDirection,
  type UIMenuElement,
  type UIMenuInit,
  type UIMenuItemInit,
  type UIMenuOption,
} from '@uikit-elements/menus';
