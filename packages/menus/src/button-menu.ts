// Opens a button's menu, and keeps the button in step with it.
import { controlStateDidChange, type UIButton } from '@uikit-elements/controls';
import { isRendered, type Attributes } from '@uikit-elements/element';
import { currentFirstResponder, localToClient } from '@uikit-elements/view';
import { UILongPressGestureRecognizer } from '@uikit-elements/gestures';
import { isShown } from './menu-rows.js';
import { OpenMenu, editedField } from './open-menu.js';
import { actionsIn, type UIMenu } from './ui-menu.js';

/** The `button` of a right click. */
const SECONDARY_BUTTON = 2;

/** Each button that has had a menu, with the recognizer that opens it. */
const recognizers = new WeakMap<UIButton, UILongPressGestureRecognizer>();
let shown: { button: UIButton; menu: OpenMenu } | undefined;

export const openMenuOf = (button: UIButton): OpenMenu | undefined =>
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

export function didSetMenu(button: UIButton, menu: UIMenu | null): void {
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

/** Opens the menu if that is the primary action. No click acts while the menu shows. */
export function openOnClick(
  button: UIButton,
  trigger: { click: MouseEvent; isHandled: boolean },
): void {
  const opens = !!button.menu && button.showsMenuAsPrimaryAction;
  trigger.isHandled = opens || button.isHeld;
  const menu = opens ? open(button) : undefined;
  // Keys and scripts click with a `detail` of 0.
  if (!trigger.click.detail) menu?.focusRow(0);
}

/** Brings a button's menu and title in step with its state, and adds the attributes for a menu. */
export function describeMenu(button: UIButton, attributes: Attributes): void {
  if (!recognizers.has(button)) return;
  if (!button.isEnabled) openMenuOf(button)?.close();
  if (showSelection(button)) attributes['aria-pressed'] = null;
  attributes['aria-haspopup'] = button.menu && 'menu';
  attributes['aria-expanded'] = button.menu && `${button.isHeld}`;
}
