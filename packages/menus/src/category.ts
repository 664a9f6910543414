// Gives buttons their menus.
import { UIButton, buttonEvents, controlStateDidChange } from '@uikit-elements/controls';
import { booleanType, defineProperties, extend, instanceType } from '@uikit-elements/element';
import { describeMenu, didSetMenu, openMenuOf, openOnClick } from './button-menu.js';
import { UIMenu } from './ui-menu.js';
import '@uikit-elements/gestures/touches/category';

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
  menu: { type: instanceType(UIMenu, 'a UIMenu or null'), attribute: false, didSet: didSetMenu },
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
