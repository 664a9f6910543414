import type { CSSResultGroup } from '@lit/reactive-element';
import {
  appendPart,
  attachStyledShadow,
  coerce,
  declareElement,
  emit,
  isRightToLeft,
  objectType,
  setAttribute,
  setStyles,
  callSafely,
  typeWhere,
} from '@uikit-elements/element';
import {
  UIView,
  colorType,
  type UIColor,
  type UIColorLike,
  type UIViewInit,
} from '@uikit-elements/view';
import { readAnimated, showBarTint } from '@uikit-elements/containment';
import { barRedraws } from './bar-updates.js';
import type { UITabBarDelegate } from './protocols.js';
import { tabBarStyles } from './styles.js';
import { drawTabButton, makeTabButton } from './tab-button.js';
import { UITabBarItem, itemsWrittenIn, tabBarItemType } from './ui-tab-bar-item.js';

/** Tabs in one bar. Far above real use: an iPhone shows five. */
export const MAX_TABS = 100;
/** Milliseconds in which new items fade in. A design choice. */
const FADE_IN = 250;

type Items = readonly UITabBarItem[];

/** A tab bar controller, as its bar sees it. */
export interface TabBarOwner {
  items(): Items;
  selectedIndex(): number;
  panel(): HTMLElement | undefined;
  choose(index: number): void;
  didHideOrShow(): void;
}

/** The controller of each bar that belongs to one. */
export const tabBarOwners = new WeakMap<UITabBar, TabBarOwner>();
/** Brings a tab bar's buttons up to date with its items. */
export const redrawTabBar = Symbol();

const itemsType = typeWhere<Items>(
  `an array of at most ${MAX_TABS} different UITabBarItems, or null`,
  (value) =>
    Array.isArray(value) &&
    value.length <= MAX_TABS &&
    new Set(value.filter((item) => item instanceof UITabBarItem)).size === value.length,
);

/** Makes a panel focusable until it blurs. If it stayed so, every click in it would focus it. */
export function makeFocusableOnce(panel: HTMLElement): void {
  panel.tabIndex = 0;
  panel.onblur = () => panel.removeAttribute('tabindex');
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- declareElement adds these */

/** The colours, which read as `UIColor` and take CSS too. */
export interface UITabBar {
  /** The bar's background, in place of its translucent material. */
  get barTintColor(): UIColor | null;
  set barTintColor(color: UIColorLike | null);
  /** The colour of the items that are not selected. `tintColor` is that of the one that is. */
  get unselectedItemTintColor(): UIColor | null;
  set unselectedItemTintColor(color: UIColorLike | null);
}

/**
 * A row of tabs. A tab bar controller makes its own; one that stands alone shows its
 * `<ui-tab-bar-item>` children, or its `items`.
 *
 * @tag ui-tab-bar
 * @fires didselect - The user has chosen an item.
 * @slot - The `<ui-tab-bar-item>` elements.
 * @csspart tab-list - The row of tabs.
 * @csspart tab - Each tab.
 * @csspart selected-tab - The selected tab.
 * @csspart tab-image - A tab's icon.
 * @csspart tab-title - A tab's title.
 * @csspart tab-badge - A tab's badge.
 * @cssprop --ui-bar-color - The bar's background.
 * @cssprop --ui-unselected-tab-color - The colour of the tabs that are not selected.
 */
export class UITabBar extends UIView {
  static override styles: CSSResultGroup = tabBarStyles;

  readonly #list = appendPart(attachStyledShadow(this), 'div', 'tab-list');
  readonly #redraw = (): void => this[redrawTabBar]();
  #buttons = new Map<UITabBarItem, HTMLButtonElement>();
  #assigned: Items | null = null;
  #selected: UITabBarItem | null = null;

  /** Hears of the user's choices. */
  declare delegate: UITabBarDelegate | null;

  static {
    declareElement(this, 'UITabBar', {
      delegate: { type: objectType, attribute: false },
      barTintColor: { type: colorType, didSet: showBarTint },
      unselectedItemTintColor: {
        type: colorType,
        didSet: (bar, color) => setStyles(bar, { '--ui-unselected-tab-color': color?.toString() }),
      },
    });
  }

  constructor(init?: UIViewInit) {
    super(init);
    this.#list.addEventListener('keydown', (event) => this.#handleKey(event));
    new MutationObserver(this.#redraw).observe(this, { childList: true });
  }

  /** The items, in order. Null gives way to those in markup. */
  get items(): Items {
    return tabBarOwners.get(this)?.items() ?? this.#assigned ?? itemsWrittenIn(this);
  }
  set items(items: Items | null) {
    if (items != null || !tabBarOwners.has(this)) this.setItems(items);
  }

  /** The item that is highlighted. One that is not among `items` yet waits. */
  get selectedItem(): UITabBarItem | null {
    const { items } = this;
    const index = tabBarOwners.get(this)?.selectedIndex() ?? items.indexOf(this.#selected!);
    return items[index] ?? null;
  }
  set selectedItem(item: UITabBarItem | null) {
    const call = 'UITabBar.selectedItem';
    if (item != null) this.#refuseIfOwned(call, 'selectedIndex');
    this.#selected = item == null ? null : coerce(tabBarItemType, item, call);
    this.#redraw();
  }

  /** A controller's bar takes none of the safe area while it is hidden. */
  override get isHidden(): boolean {
    return super.isHidden;
  }
  override set isHidden(isHidden: boolean | null) {
    super.isHidden = isHidden;
    tabBarOwners.get(this)?.didHideOrShow();
  }

  /** Replaces the items, and fades the new ones in if `animated`. */
  setItems(items: Items | null, options?: { animated?: boolean }): void {
    const call = 'UITabBar.setItems';
    const isAnimated = readAnimated(call, options);
    this.#refuseIfOwned(call, 'viewControllers');
    this.#assigned =
      items == null ? null : Object.freeze([...coerce(itemsType, items, `${call}'s argument`)]);
    this[redrawTabBar](isAnimated);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!tabBarOwners.has(this)) this.#redraw();
  }

  /** @internal */
  [redrawTabBar](isAnimated = false): void {
    const { items, selectedItem } = this;
    const list = this.#list;
    const before = this.#buttons;
    const panel = tabBarOwners.get(this)?.panel();
    const stop = [selectedItem, ...items].find((item) => item?.isEnabled);
    this.#buttons = new Map(items.map((item) => [item, before.get(item) ?? makeTabButton()]));
    for (const [item, button] of before) {
      if (this.#buttons.has(item)) continue;
      button.remove();
      if (barRedraws.get(item) === this.#redraw) barRedraws.delete(item);
    }
    [...this.#buttons].forEach(([item, button], index) => {
      const isSelected = item === selectedItem;
      barRedraws.set(item, this.#redraw);
      drawTabButton(button, item, isSelected);
      button.tabIndex = item === stop ? 0 : -1;
      button.onclick = () => this.#choose(item);
      // An id would not reach out of this shadow root.
      button.ariaControlsElements = isSelected && panel ? [panel] : null;
      if (isSelected && panel) panel.ariaLabel = item.accessibilityLabel ?? item.title;
      // A button that is in place is not moved, since it would lose the focus.
      if (list.children[index] !== button) list.insertBefore(button, list.children[index] ?? null);
      if (isAnimated && !before.has(item)) button.animate?.({ opacity: [0, 1] }, FADE_IN);
    });
    setAttribute(list, 'role', items.length ? 'tablist' : null);
  }

  #refuseIfOwned(call: string, remedy: string): void {
    if (!tabBarOwners.has(this)) return;
    throw new TypeError(
      `${call}: this bar follows its controller. Set the controller's ${remedy}.`,
    );
  }

  #choose(item: UITabBarItem): void {
    const owner = tabBarOwners.get(this);
    const index = this.items.indexOf(item);
    if (index < 0) return;
    if (!owner) this.selectedItem = item;
    callSafely(this.delegate, 'didSelect', this, item);
    emit(this, 'didselect', { item, index }, { bubbles: false });
    owner?.choose(index);
  }

  #handleKey(event: KeyboardEvent): void {
    const { key } = event;
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const panel = tabBarOwners.get(this)?.panel();
    if (key === 'Tab' && panel) return makeFocusableOnce(panel);
    const enabled = [...this.#buttons.values()].filter((button) => !button.disabled);
    const here = enabled.indexOf(event.target as HTMLButtonElement);
    const step = isRightToLeft(this) ? -1 : 1;
    const index = { ArrowRight: here + step, ArrowLeft: here - step, Home: 0, End: -1 }[key];
    if (index === undefined) return;
    event.preventDefault();
    const button = enabled.at(index % enabled.length);
    button?.focus();
    // Choosing the current tab again would pop its stack.
    if (button?.getAttribute('aria-selected') === 'false') button.click();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-tab-bar': UITabBar;
  }
}
