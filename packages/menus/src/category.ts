// Gives buttons their menus.
import { UIButton, buttonEvents, controlStateDidChange } from '@uikit-elements/controls';
import { booleanType, defineProperties, extend, typeWhere } from '@uikit-elements/element';
import '@uikit-elements/gestures/touches/category';
import { describeMenu, didSetMenu, openMenuOf, openOnClick } from './button-menu.js';
import { UIMenu } from './ui-menu.js';

/**
 * What menus add to `UIButton`.
 *
 * @attr shows-menu-as-primary-action - Has a tap open the menu.
 */
export interface UIButtonMenus {
  /** Shows on a long press, a right click or the down arrow. Assigning closes the one that shows. */
  menu: UIMenu | null;
  /** Whether a click shows the menu, in place of the button's primary action. */
  showsMenuAsPrimaryAction: boolean;
  /** Whether the menu is showing. */
  readonly isHeld: boolean;
}

declare module '@uikit-elements/controls' {
  interface UIButton extends UIButtonMenus {}
}

defineProperties<UIButton>(UIButton, {
  menu: {
    type: typeWhere('a UIMenu or null', (value) => value instanceof UIMenu),
    attribute: false,
    didSet: didSetMenu,
  },
  showsMenuAsPrimaryAction: {
    type: booleanType,
    initial: false,
    didSet: (button) => button[controlStateDidChange](),
  },
});

extend(UIButton.prototype, {
  get isHeld(): boolean {
    return !!openMenuOf(this);
  },
});

buttonEvents.willTrigger.subscribe(openOnClick);
buttonEvents.willRedraw.subscribe(describeMenu);
