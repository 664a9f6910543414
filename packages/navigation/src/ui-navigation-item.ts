import type { CSSResultGroup } from '@lit/reactive-element';
import {
  UIElement,
  booleanType,
  coerce,
  declareElement,
  enumType,
  stringType,
  typeWhere,
} from '@uikit-elements/element';
import { descriptorStyles, readAnimated, titleOf, writtenIn } from '@uikit-elements/containment';
import { redrawBarOf } from './bar-updates.js';
import { UIBarButtonItem, elementType } from './ui-bar-button-item.js';

type Side = 'left' | 'right';
type Items = readonly UIBarButtonItem[];

const isItem = (value: unknown): boolean => value instanceof UIBarButtonItem;
const itemType = typeWhere<UIBarButtonItem>('a UIBarButtonItem or null', isItem);
const itemsType = typeWhere<Items>(
  'an array of different UIBarButtonItems, or null',
  (value) => Array.isArray(value) && new Set(value.filter(isItem)).size === value.length,
);

const itemsByScreen = new WeakMap<Element, UINavigationItem>();
const screensByItem = new WeakMap<UINavigationItem, HTMLElement>();

/** A screen's item: its `<ui-navigation-item>` child, or else one made on first use. */
export function navigationItemOf(screen: HTMLElement): UINavigationItem {
  const [written] = writtenIn(screen, 'ui-navigation-item', UINavigationItem);
  if (!written && !itemsByScreen.has(screen)) itemsByScreen.set(screen, new UINavigationItem());
  const item = written ?? itemsByScreen.get(screen)!;
  screensByItem.set(item, screen);
  return item;
}

/**
 * What the navigation bar shows for one screen. It may be written as a child of that screen.
 *
 * @tag ui-navigation-item
 */
export class UINavigationItem extends UIElement {
  static override styles: CSSResultGroup = descriptorStyles;

  #title: string | null = null;
  readonly #assigned: Partial<Record<Side, Items>> = {};

  /** Shows in place of the small title. */
  declare titleView: HTMLElement | null;
  /** `'automatic'` does as the screen before. Needs the bar's `prefersLargeTitles`. */
  declare largeTitleDisplayMode: 'automatic' | 'always' | 'never';
  /** Hides this screen's back button, and turns its back swipe off. */
  declare hidesBackButton: boolean;
  /** Whether left items join the back button rather than replace it. */
  declare leftItemsSupplementBackButton: boolean;
  /** What the back button of the next screen says. */
  declare backButtonTitle: string | null;
  /** An item whose title the back button of the next screen takes. */
  declare backBarButtonItem: UIBarButtonItem | null;
  /** Whether that back button has this screen's title, "Back", or only its chevron. */
  declare backButtonDisplayMode: 'default' | 'generic' | 'minimal';

  static {
    const didSet = redrawBarOf;
    declareElement(this, 'UINavigationItem', {
      title: { type: stringType },
      titleView: { type: elementType, attribute: false, didSet },
      largeTitleDisplayMode: {
        type: enumType('automatic', 'always', 'never'),
        initial: 'automatic',
        didSet,
      },
      hidesBackButton: { type: booleanType, initial: false, didSet },
      leftItemsSupplementBackButton: { type: booleanType, initial: false, didSet },
      backButtonTitle: { type: stringType, didSet },
      backBarButtonItem: { type: itemType, attribute: false, didSet },
      backButtonDisplayMode: {
        type: enumType('default', 'generic', 'minimal'),
        initial: 'default',
        didSet,
      },
    });
  }

  /** The title in the bar: the screen's, until one is assigned here. */
  override get title(): string {
    return this.#title ?? titleOf(screensByItem.get(this)) ?? '';
  }
  override set title(title: string | null) {
    this.#title = title == null ? null : coerce(stringType, title, 'UINavigationItem.title');
    redrawBarOf(this);
  }

  /** The items at the leading edge, outermost first. Null gives way to those in markup. */
  get leftBarButtonItems(): Items {
    return this.#itemsAt('left');
  }
  set leftBarButtonItems(items: Items | null) {
    this.#assign('left', items);
  }

  /** The items at the trailing edge, outermost first. Null gives way to those in markup. */
  get rightBarButtonItems(): Items {
    return this.#itemsAt('right');
  }
  set rightBarButtonItems(items: Items | null) {
    this.#assign('right', items);
  }

  /** The first of the left items. Assigning replaces that one, and null removes it. */
  get leftBarButtonItem(): UIBarButtonItem | null {
    return this.leftBarButtonItems[0] ?? null;
  }
  set leftBarButtonItem(item: UIBarButtonItem | null) {
    this.#assignOne('left', item);
  }

  /** The first of the right items. Assigning replaces that one, and null removes it. */
  get rightBarButtonItem(): UIBarButtonItem | null {
    return this.rightBarButtonItems[0] ?? null;
  }
  set rightBarButtonItem(item: UIBarButtonItem | null) {
    this.#assignOne('right', item);
  }

  /** Assigns `leftBarButtonItem`, fading it in if `animated`. */
  setLeftBarButton(item: UIBarButtonItem | null, options?: { animated?: boolean }): void {
    this.#set('setLeftBarButton', options, () => this.#assignOne('left', item));
  }

  /** Assigns `rightBarButtonItem`, fading it in if `animated`. */
  setRightBarButton(item: UIBarButtonItem | null, options?: { animated?: boolean }): void {
    this.#set('setRightBarButton', options, () => this.#assignOne('right', item));
  }

  /** Assigns `leftBarButtonItems`, fading them in if `animated`. */
  setLeftBarButtonItems(items: Items | null, options?: { animated?: boolean }): void {
    this.#set('setLeftBarButtonItems', options, () => this.#assign('left', items));
  }

  /** Assigns `rightBarButtonItems`, fading them in if `animated`. */
  setRightBarButtonItems(items: Items | null, options?: { animated?: boolean }): void {
    this.#set('setRightBarButtonItems', options, () => this.#assign('right', items));
  }

  /** Assigns `hidesBackButton`, fading the button back in if `animated`. */
  setHidesBackButton(hides: boolean, options?: { animated?: boolean }): void {
    this.#set('setHidesBackButton', options, () => (this.hidesBackButton = hides));
  }

  /** @internal Whether the buttons that the present change adds are to fade in. */
  fadesIn = false;

  #set(method: string, options: { animated?: boolean } | undefined, change: () => void): void {
    this.fadesIn = readAnimated(`UINavigationItem.${method}`, options);
    try {
      change();
    } finally {
      this.fadesIn = false;
    }
  }

  #itemsAt(side: Side): Items {
    const assigned = this.#assigned[side];
    if (assigned) return assigned;
    const written = [this, screensByItem.get(this)]
      .flatMap((parent) => writtenIn(parent, 'ui-bar-button-item', UIBarButtonItem))
      .filter((item) => item.side === side);
    // Markup is in reading order, whereas UIKit counts from the edge.
    return Object.freeze(side === 'right' ? written.reverse() : written);
  }

  #assignOne(side: Side, item: UIBarButtonItem | null): void {
    const call = `UINavigationItem.${side}BarButtonItem`;
    const items = this.#itemsAt(side);
    // A framework assigns undefined when a prop is removed, which must not remove an item of the markup.
    if (item === undefined && (this.#assigned[side]?.length ?? 0) < 2)
      return this.#assign(side, null);
    if (item == null) return this.#assign(side, items.length ? items.slice(1) : null);
    const first = coerce(itemType, item, call);
    // As in UIKit, an item that is in the list already only moves to its head.
    const rest = items.includes(first) ? items.filter((other) => other !== first) : items.slice(1);
    this.#assign(side, [first, ...rest]);
  }

  #assign(side: Side, items: Items | null): void {
    const call = `UINavigationItem.${side}BarButtonItems`;
    this.#assigned[side] =
      items == null ? undefined : Object.freeze([...coerce(itemsType, items, call)]);
    redrawBarOf(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-navigation-item': UINavigationItem;
  }
}
