import type { CSSResultGroup } from '@lit/reactive-element';
import { descriptorStyles, writtenIn } from '@uikit-elements/containment';
import { imageType, type UIImage, type UIImageLike } from '@uikit-elements/content';
import {
  UIElement,
  booleanType,
  coerce,
  declareElement,
  instanceType,
  integerType,
  stringType,
} from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { colorType, type UIColor, type UIColorLike } from '@uikit-elements/view';
import { redrawBarOf } from './bar-updates.js';

/** Gives the title of the screen that an item stands for. */
export const inheritedTitles = new WeakMap<UITabBarItem, () => string>();

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- declareElement adds these */

/** The properties that take more than they give. */
export interface UITabBarItem {
  /** The icon: a stencil for the bar's colours, unless it is `'alwaysOriginal'`. */
  get image(): UIImage | null;
  set image(image: UIImageLike | null);
  /** Shows in place of `image` while the item is selected. */
  get selectedImage(): UIImage | null;
  set selectedImage(image: UIImageLike | null);
  /** The badge's colour, if not red. */
  get badgeColor(): UIColor | null;
  set badgeColor(color: UIColorLike | null);
}

/**
 * Describes one button of a tab bar. Write it as a child of its tab, or assign it to the tab's
 * `tabBarItem`.
 *
 * @tag ui-tab-bar-item
 */
export class UITabBarItem extends UIElement {
  static override styles: CSSResultGroup = descriptorStyles;

  #title: string | null = null;

  /** The text of the badge. An empty string gives a dot, and null no badge. */
  declare badgeValue: string | null;
  /** Whether the user can choose it. Code always can. */
  declare isEnabled: boolean;
  /** A number of your own to know it by. */
  declare tag: number;
  /** What a screen reader says in place of the title. */
  declare accessibilityLabel: string | null;
  /** What a screen reader says in place of the badge, such as "3 unread". */
  declare accessibilityValue: string | null;

  static {
    const didSet = redrawBarOf;
    declareElement(this, 'UITabBarItem', {
      title: { type: stringType },
      image: { type: imageType, didSet },
      selectedImage: { type: imageType, didSet },
      badgeValue: { type: stringType, didSet },
      badgeColor: { type: colorType, didSet },
      isEnabled: { type: booleanType, initial: true, didSet },
      tag: { type: integerType, initial: 0 },
      accessibilityLabel: { type: stringType, didSet },
      accessibilityValue: { type: stringType, didSet },
    });
  }

  constructor(init?: {
    title?: string | null;
    image?: UIImageLike | null;
    selectedImage?: UIImageLike | null;
    tag?: number;
  }) {
    super();
    checkLabels('new UITabBarItem', init, ['title', 'image', 'selectedImage', 'tag']);
    Object.assign(this, init);
  }

  /** The text under the icon: the tab's title, until one is assigned here. */
  override get title(): string {
    return this.#title ?? inheritedTitles.get(this)?.() ?? '';
  }
  override set title(title: string | null) {
    this.#title = title == null ? null : coerce(stringType, title, 'UITabBarItem.title');
    redrawBarOf(this);
  }
}

export const tabBarItemType = /* @__PURE__ */ instanceType(UITabBarItem, 'a UITabBarItem or null');

/** The items among an element's children. */
export const itemsWrittenIn = (parent: Element): UITabBarItem[] =>
  writtenIn(parent, 'ui-tab-bar-item', UITabBarItem);

declare global {
  interface HTMLElementTagNameMap {
    'ui-tab-bar-item': UITabBarItem;
  }
}
