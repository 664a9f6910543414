export type { UIMenuElementAttribute, UIMenuElementState } from '@uikit-elements/controls';
export {
  UIMenu,
  UIMenuController,
  UIMenuItem,
  type UIMenuControllerArrowDirection,
  type UIMenuElement,
  type UIMenuInit,
  type UIMenuItemInit,
  type UIMenuOption,
} from '@uikit-elements/menus';
