import {
  NotificationCenter,
  booleanType,
  coerce,
  defineProperties,
  enumType,
  focusedElement,
  localized,
  rectType,
  warn,
} from '@uikit-elements/element';
import { CGRect, checkLabels, type CGRectLike } from '@uikit-elements/geometry';
import {
  localToClient,
  sendAction,
  startOfChain,
  targetForAction,
  viewType,
  type UIView,
} from '@uikit-elements/view';
import { Bubble, type UIMenuControllerArrowDirection } from './bubble.js';
import { UIMenuItem } from './ui-menu-item.js';

export type { UIMenuControllerArrowDirection };

/** Items in one edit menu. Ours: a handful fit on a screen. */
const MAX_ITEMS = 100;
/** UIKit's standard edit actions, in its order, with their titles. */
const STANDARD_ITEMS = {
  cut: 'Cut',
  copy: 'Copy',
  select: 'Select',
  selectAll: 'Select All',
  paste: 'Paste',
  delete: 'Delete',
};

let shared: UIMenuController | undefined;

/** The edit menu: a bubble of the commands that the first responder's chain can perform. */
export class UIMenuController {
  /** Posted before the menu appears. */
  static readonly willShowMenuNotification = 'UIMenuControllerWillShowMenuNotification';
  /** Posted once it is there. */
  static readonly didShowMenuNotification = 'UIMenuControllerDidShowMenuNotification';
  /** Posted before the menu goes. */
  static readonly willHideMenuNotification = 'UIMenuControllerWillHideMenuNotification';
  /** Posted once it has gone. */
  static readonly didHideMenuNotification = 'UIMenuControllerDidHideMenuNotification';
  /** Posted when a menu that shows has moved or changed size. */
  static readonly menuFrameDidChangeNotification = 'UIMenuControllerMenuFrameDidChangeNotification';

  /** The view is held weakly, since the target outlasts the menu. */
  #target?: { view: WeakRef<UIView>; rect: CGRect };
  #bubble?: Bubble;
  /** True while observers are told that it will show or hide; their own calls then do neither. */
  #isAnnouncing = false;

  /** Your own items, which follow the standard ones. */
  declare menuItems: readonly UIMenuItem[] | null;
  /** Which way the arrow points, and so on which side of the target the menu is. */
  declare arrowDirection: UIMenuControllerArrowDirection;

  static {
    defineProperties<UIMenuController>(this, {
      arrowDirection: {
        type: enumType('default', 'up', 'down', 'left', 'right'),
        initial: 'default',
      },
      menuItems: {
        type: {
          expected: `an array of up to ${MAX_ITEMS} UIMenuItem, or null`,
          read(value) {
            if (!Array.isArray(value) || value.length > MAX_ITEMS) return undefined;
            const items = [...(value as unknown[])];
            return items.every((item) => item instanceof UIMenuItem)
              ? Object.freeze(items)
              : undefined;
          },
        },
      },
    });
  }

  private constructor() {}

  /** The one instance. */
  static get shared(): UIMenuController {
    return (shared ??= new UIMenuController());
  }

  /** Whether the menu is showing. */
  get isMenuVisible(): boolean {
    return !!this.#bubble;
  }

  /** Where the menu is in its window, without its arrow; zero while it is hidden. */
  get menuFrame(): CGRect {
    return this.#bubble?.frame ?? CGRect.zero;
  }

  /** Shows the menu at a rect in a view, if any of its items can be performed. */
  showMenu(options: { from: UIView; rect: CGRectLike }): void {
    const call = 'UIMenuController.showMenu';
    checkLabels(call, options, ['from', 'rect']);
    const view = new WeakRef(coerce(viewType, options?.from, `${call}: from`));
    this.#target = { view, rect: coerce(rectType, options.rect, `${call}: rect`) };
    this.#show();
  }

  /** Hides the menu; with `from`, only if it was shown from that view. */
  hideMenu(options?: { from: UIView }): void {
    const call = 'UIMenuController.hideMenu';
    checkLabels(call, options, ['from']);
    if (options && coerce(viewType, options.from, `${call}: from`) !== this.#target?.view.deref())
      return;
    if (!this.#bubble || !this.#announce(UIMenuController.willHideMenuNotification)) return;
    const bubble = this.#bubble;
    this.#bubble = undefined;
    bubble.remove();
    this.#post(UIMenuController.didHideMenuNotification);
  }

  /** Says where `setMenuVisible` shows the menu, and moves one that shows. */
  setTargetRect(rect: CGRectLike, options: { in: UIView }): void {
    const call = 'UIMenuController.setTargetRect';
    checkLabels(call, options, ['in']);
    const view = new WeakRef(coerce(viewType, options?.in, `${call}: in`));
    this.#target = { view, rect: coerce(rectType, rect, `${call}'s first argument`) };
    this.update();
  }

  /** Shows the menu at the target rect, or hides it. */
  setMenuVisible(isVisible: boolean, options?: { animated?: boolean }): void {
    const call = 'UIMenuController.setMenuVisible';
    checkLabels(call, options, ['animated']);
    const isAnimated = coerce(booleanType, options?.animated ?? false, `${call}: animated`);
    if (!coerce(booleanType, isVisible, `${call}'s first argument`)) return this.hideMenu();
    if (!this.#target)
      throw new TypeError(`${call}: the menu has no place. Call setTargetRect first.`);
    this.#show(isAnimated);
  }

  /** Asks the responders again which items a menu that shows should have. */
  update(): void {
    if (this.#bubble) this.#show(false);
  }

  #post(name: string): void {
    NotificationCenter.default.post({ name, object: this });
  }

  #announce(name: string): boolean {
    if (this.#isAnnouncing) return false;
    this.#isAnnouncing = true;
    this.#post(name);
    this.#isAnnouncing = false;
    return true;
  }

  /** The document that the target is in, which may be a frame's. */
  get #owner(): Document | undefined {
    return this.#target?.view.deref()?.ownerDocument;
  }

  #targetOf({ action }: UIMenuItem): object | null {
    return typeof action === 'string'
      ? targetForAction(action, this, this.#owner)
      : startOfChain(this.#owner);
  }

  /** The items to show; none if there is nowhere to show them. */
  #availableItems(): UIMenuItem[] {
    const view = this.#target!.view.deref();
    if (!focusedElement(this.#owner) || !view?.window || !localToClient(view)) return [];
    const own = this.menuItems ?? [];
    const standard = (Object.entries(STANDARD_ITEMS) as [keyof typeof STANDARD_ITEMS, string][])
      .filter(([action]) => !own.some((item) => item.action === action))
      .map(([action, title]) => new UIMenuItem({ title: localized(action, title), action }));
    return [...standard, ...own].filter((item) => this.#targetOf(item));
  }

  #show(isAnimated = true): void {
    if (!this.#bubble) {
      if (!focusedElement(this.#owner)) {
        return warn(
          'UIMenuController shows nothing without a first responder. Override canBecomeFirstResponder, and call becomeFirstResponder() first.',
        );
      }
      if (!this.#availableItems().length) return;
      if (!this.#announce(UIMenuController.willShowMenuNotification)) return;
    }
    // Observers may have changed the items.
    const items = this.#availableItems();
    if (!items.length) return this.hideMenu();
    const previous = this.#bubble;
    previous?.remove();
    this.#bubble = new Bubble({
      view: this.#target!.view.deref()!,
      rect: this.#target!.rect,
      items,
      isAnimated,
      direction: this.arrowDirection,
      dismiss: () => this.hideMenu(),
      choose: (item) =>
        sendAction({ target: this.#targetOf(item), action: item.action }, this, null, null),
    });
    if (!previous) this.#post(UIMenuController.didShowMenuNotification);
    else if (!previous.frame.equalTo(this.menuFrame))
      this.#post(UIMenuController.menuFrameDidChangeNotification);
  }
}
