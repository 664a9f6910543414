import {
  UIButton,
  controlStateDidChange,
  installControls,
  redraw,
  triggerButton,
} from '@uikit-elements/controls';
import {
  booleanType,
  coerce,
  defineProperties,
  extend,
  isRendered,
  typeWhere,
  type Attributes,
} from '@uikit-elements/element';
import { currentFirstResponder, localToClient } from '@uikit-elements/view';
import { UILongPressGestureRecognizer } from '@uikit-elements/gestures';
import { isShown } from './menu-rows.js';
import { OpenMenu, editedField } from './open-menu.js';
import { UIMenu, actionsIn } from './ui-menu.js';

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

/** The `button` of a right click. */
const SECONDARY_BUTTON = 2;

/** Each button that has had a menu, with the recognizer that opens it. */
const recognizers = new WeakMap<UIButton, UILongPressGestureRecognizer>();
const primaryFlags = new WeakMap<UIButton, boolean>();
let shown: { button: UIButton; menu: OpenMenu } | undefined;

const openMenuOf = (button: UIButton): OpenMenu | undefined =>
  shown?.button === button ? shown.menu : undefined;

function open(button: UIButton): OpenMenu | undefined {
  const { menu } = button;
  if (button.isHeld) return openMenuOf(button);
  if (!menu || !isShown(menu) || !button.isEnabled || !button.window || !isRendered(button)) return;
  shown?.menu.close();
  // As in UIKit, editing goes on: a keyboard that left would take the button from under its menu.
  // Otherwise the menu needs the focus, which whoever has it may refuse to give up.
  if (!editedField(button) && !button.becomeFirstResponder() && currentFirstResponder()) return;
  const didChange = (isOpen: boolean): void => {
    if (!isOpen) shown = undefined;
    button[controlStateDidChange]();
  };
  shown = { button, menu: new OpenMenu(button, menu, didChange) };
  button[controlStateDidChange]();
  return openMenuOf(button);
}

function onLongPress(recognizer: UILongPressGestureRecognizer): void {
  const button = recognizer.view as UIButton;
  const { state } = recognizer;
  if (state === 'began') open(button);
  if (state !== 'changed' && state !== 'ended') return;
  const point = recognizer.location({ in: button });
  const toClient = localToClient(button);
  // A menu with no room may lie over its button, and merely letting go must choose nothing.
  if (!toClient || button.bounds.contains(point)) return;
  openMenuOf(button)?.track(point.applying(toClient), state === 'ended');
}

function onKey(this: UIButton, event: Event): void {
  const { key } = event as KeyboardEvent;
  if (!/^Arrow(Up|Down)$/.test(key) || event.defaultPrevented || !open(this)) return;
  event.preventDefault();
  openMenuOf(this)!.focusRow(key === 'ArrowUp' ? -1 : 0);
}

function onContextMenu(this: UIButton, event: Event): void {
  if (open(this)) event.preventDefault();
}

function onMouseDown(this: UIButton, event: Event): void {
  const opens = this.showsMenuAsPrimaryAction || (event as MouseEvent).button === SECONDARY_BUTTON;
  if (this.menu && opens && editedField(this)) event.preventDefault();
}

function didSetMenu(button: UIButton, menu: UIMenu | null): void {
  openMenuOf(button)?.close();
  const recognizer =
    recognizers.get(button) ?? new UILongPressGestureRecognizer({ action: onLongPress });
  recognizers.set(button, recognizer);
  if (menu) button.addGestureRecognizer(recognizer);
  else button.removeGestureRecognizer(recognizer);
  button.addEventListener('keydown', onKey);
  button.addEventListener('mousedown', onMouseDown);
  button.addEventListener('contextmenu', onContextMenu);
  button[controlStateDidChange]();
}

/** Gives a pop-up button its selection as its title. False for any other button. */
function showSelection(button: UIButton): boolean {
  const { menu } = button;
  if (!menu || !button.showsMenuAsPrimaryAction || !button.changesSelectionAsPrimaryAction)
    return false;
  const selected = menu.selectedElements[0] ?? actionsIn(menu).find(isShown);
  if (selected) {
    selected.state = 'on';
    const normal = { for: 'normal' } as const;
    if (button.buttonTitle(normal) !== selected.title) button.setTitle(selected.title, normal);
  }
  return true;
}

/** Gives buttons their menus. Calling it again changes nothing. */
export function installMenus(): void {
  const { prototype } = UIButton;
  if (Object.hasOwn(prototype, 'menu')) return;
  installControls();
  defineProperties<UIButton>(UIButton, {
    menu: {
      type: typeWhere('a UIMenu or null', (value) => value instanceof UIMenu),
      attribute: false,
      didSet: didSetMenu,
    },
  });
  extend(prototype, {
    // The tag may be defined already, and then observes no more attributes.
    get showsMenuAsPrimaryAction(): boolean {
      const attribute = this.getAttribute('shows-menu-as-primary-action');
      return primaryFlags.get(this) ?? booleanType.read(attribute, '') ?? false;
    },
    set showsMenuAsPrimaryAction(given: boolean | null) {
      primaryFlags.set(
        this,
        coerce(booleanType, given ?? false, 'UIButton.showsMenuAsPrimaryAction'),
      );
      this[controlStateDidChange]();
    },
    get isHeld(): boolean {
      return shown?.button === this;
    },
  });
  const { [triggerButton]: trigger, [redraw]: draw } = prototype;
  prototype[triggerButton] = function (click): void {
    if (this.menu && this.showsMenuAsPrimaryAction) {
      const menu = open(this);
      if (!click.detail) menu?.focusRow(0);
    } else if (!this.isHeld) trigger.call(this, click);
  };
  prototype[redraw] = function (): Attributes {
    if (!recognizers.has(this)) return draw.call(this);
    if (!this.isEnabled) openMenuOf(this)?.close();
    const isPopUp = showSelection(this);
    return {
      ...draw.call(this),
      ...(isPopUp && { 'aria-pressed': null }),
      'aria-haspopup': this.menu && 'menu',
      'aria-expanded': this.menu && `${this.isHeld}`,
    };
  };
}
