import type { CSSResultGroup } from '@lit/reactive-element';
import { descriptorStyles } from '@uikit-elements/containment';
import { imageType, type UIImage, type UIImageLike } from '@uikit-elements/content';
import { UIAction, performAction } from '@uikit-elements/controls';
import {
  UIElement,
  booleanType,
  declareElement,
  enumType,
  flatPath,
  guarded,
  instanceType,
  isElement,
  lengthType,
  objectType,
  stringType,
  typeWhere,
} from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { UIMenu } from '@uikit-elements/menus';
import {
  UIResponder,
  colorType,
  readAction,
  sendAction,
  type TargetAction,
  type UIColor,
  type UIColorLike,
} from '@uikit-elements/view';
import { redrawBarOf } from './bar-updates.js';
import { systemItems, type UIBarButtonSystemItem } from './system-items.js';

/** What `new UIBarButtonItem` takes: the labels of all UIKit's initialisers. */
export interface UIBarButtonItemInit extends Partial<TargetAction<UIBarButtonItem>> {
  title?: string | null;
  image?: UIImageLike | null;
  /** Sets `itemStyle`. */
  style?: UIBarButtonItem['itemStyle'];
  systemItem?: UIBarButtonSystemItem;
  /** The same as `systemItem`. */
  barButtonSystemItem?: UIBarButtonSystemItem;
  primaryAction?: UIAction | null;
  menu?: UIMenu | null;
  customView?: HTMLElement | null;
}

/** The screen whose bar last showed each item: where a named action starts up the chain. */
export const itemScreens = new WeakMap<UIBarButtonItem, HTMLElement>();

export const elementType = /* @__PURE__ */ typeWhere<HTMLElement>('an element or null', isElement);

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- declareElement adds these */

/** The properties that take more than they give. */
export interface UIBarButtonItem {
  /** Shows in place of the title, as a stencil unless it is `'alwaysOriginal'`. */
  get image(): UIImage | null;
  set image(image: UIImageLike | null);
  /** The colour, if not the bar's. */
  get tintColor(): UIColor | null;
  set tintColor(color: UIColorLike | null);
}

/**
 * Describes a button of a navigation bar. Write it as a child of its screen, or give it to the
 * screen's `navigationItem`. It gets a `click` event when its button is pressed.
 *
 * @tag ui-bar-button-item
 */
export class UIBarButtonItem extends UIElement {
  static override styles: CSSResultGroup = descriptorStyles;

  /** The button's text, or the name of its picture. */
  declare title: string;
  /** A standard word or picture. A `title` replaces the word, to translate it. */
  declare systemItem: UIBarButtonSystemItem | null;
  /** `'done'` is bold. UIKit's `style`, a name that the DOM has taken. */
  declare itemStyle: 'plain' | 'done';
  /** Which of the item's lists one written in markup joins. */
  declare side: 'left' | 'right';
  /** Whether it can be pressed. */
  declare isEnabled: boolean;
  /** Whether it is left out of the bar. */
  declare isHidden: boolean;
  /** The width of a `'fixedSpace'`, or the least width of a button, in points. */
  declare width: number;
  /** The `this` of `action`. With none, a named action goes up the responder chain. */
  declare target: object | null;
  /** A function, or the name of a method. */
  declare action: TargetAction<UIBarButtonItem>['action'] | null;
  /** Is performed on a press, and gives the item its title and image. */
  declare primaryAction: UIAction | null;
  /** Shows on a press, or on a long press if the item has an action too. */
  declare menu: UIMenu | null;
  /** Shows in place of a button. */
  declare customView: HTMLElement | null;

  static {
    const didSet = redrawBarOf;
    const attribute = false;
    declareElement(this, 'UIBarButtonItem', {
      title: { type: stringType, initial: '', didSet },
      image: { type: imageType, didSet },
      tintColor: { type: colorType, didSet },
      systemItem: { type: enumType(...systemItems()), didSet },
      itemStyle: { type: enumType('plain', 'done'), initial: 'plain', didSet },
      side: {
        type: enumType('left', 'right'),
        initial: 'right',
        didSet: (item) => redrawBarOf(item.parentNode),
      },
      isEnabled: { type: booleanType, initial: true, didSet },
      isHidden: { type: booleanType, initial: false, didSet },
      width: { type: lengthType, initial: 0, didSet },
      target: { type: objectType, attribute },
      action: {
        type: typeWhere("a function or a method's name", (value) =>
          /^(string|function)$/.test(typeof value),
        ),
        didSet,
      },
      primaryAction: {
        type: instanceType(UIAction, 'a UIAction or null'),
        attribute,
        didSet(item, action) {
          if (action) Object.assign(item, { title: action.title, image: action.image });
          redrawBarOf(item);
        },
      },
      menu: { type: instanceType(UIMenu, 'a UIMenu or null'), attribute, didSet },
      customView: { type: elementType, attribute, didSet },
    });
  }

  constructor(init?: UIBarButtonItemInit) {
    super();
    const call = 'new UIBarButtonItem';
    checkLabels(call, init, [
      'title',
      'image',
      'style',
      'systemItem',
      'barButtonSystemItem',
      'target',
      'action',
      'primaryAction',
      'menu',
      'customView',
    ]);
    const { style, barButtonSystemItem, primaryAction, ...properties } = init ?? {};
    if (init?.action) readAction(call, init);
    const first = { itemStyle: style, systemItem: barButtonSystemItem, primaryAction };
    if (init) Object.assign(this, first, properties);
    this.addEventListener('click', (event) => this.#performActions(event));
  }

  #performActions(event: Event): void {
    if (!this.isEnabled) return event.preventDefault();
    const { target, action } = this;
    const path = flatPath(itemScreens.get(this) ?? this.parentElement);
    const responder = path.find((element) => element instanceof UIResponder) ?? null;
    guarded(() => this.primaryAction?.[performAction](this));
    if (action) sendAction({ target, action }, this, responder, event);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-bar-button-item': UIBarButtonItem;
  }
}
