import { imageType, type UIImage, type UIImageLike } from '@uikit-elements/content';
import {
  coerce,
  defineProperties,
  enumType,
  functionType,
  optionSetType,
  stringType,
} from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { performAction } from './symbols.js';

/** How an action shows and behaves in a menu. */
export type UIMenuElementAttribute = 'disabled' | 'destructive' | 'hidden' | 'keepsMenuPresented';
/** The mark that an action has in a menu: none, a tick or a dash. */
export type UIMenuElementState = 'off' | 'on' | 'mixed';

/** What `new UIAction` takes. */
export interface UIActionInit {
  title?: string;
  image?: UIImageLike | null;
  identifier?: string | null;
  subtitle?: string | null;
  attributes?: UIMenuElementAttribute | readonly UIMenuElementAttribute[];
  state?: UIMenuElementState;
  /** Called when the action is performed. */
  handler: (action: UIAction) => unknown;
}

let actionCount = 0;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- defineProperties adds these */

/** The image, which reads as `UIImage` and takes a URL too. */
export interface UIAction {
  /** The picture that a button made from the action shows. */
  get image(): UIImage | null;
  set image(image: UIImageLike | null);
}

/** Something to do, with a title and a picture to offer it by. */
export class UIAction {
  readonly #handler: UIActionInit['handler'];
  #sender: object | null = null;

  /** The text that a button made from the action shows. */
  declare title: string;
  /** A second line in a menu. */
  declare subtitle: string | null;
  /** How it shows and behaves in a menu. */
  declare attributes: readonly UIMenuElementAttribute[];
  /** Its mark in a menu. */
  declare state: UIMenuElementState;
  /** Of the actions with one identifier, a control keeps the last for each event. */
  readonly identifier: string;

  static {
    defineProperties<UIAction>(this, {
      title: { type: stringType, initial: '' },
      image: { type: imageType },
      subtitle: { type: stringType },
      attributes: {
        type: optionSetType('disabled', 'destructive', 'hidden', 'keepsMenuPresented'),
        initial: Object.freeze([]),
      },
      state: { type: enumType('off', 'on', 'mixed'), initial: 'off' },
    });
  }

  constructor(init: UIActionInit) {
    const call = 'new UIAction';
    checkLabels(call, init, [
      'title',
      'image',
      'identifier',
      'subtitle',
      'attributes',
      'state',
      'handler',
    ]);
    this.#handler = coerce(functionType, init?.handler, `${call}: handler`);
    const { identifier, title, image, subtitle, attributes, state } = init;
    this.identifier = coerce(
      stringType,
      identifier ?? `ui-action-${++actionCount}`,
      `${call}: identifier`,
    );
    Object.assign(this, { title, image, subtitle, attributes, state });
  }

  /** The control that sent the action, while the handler runs. */
  get sender(): object | null {
    return this.#sender;
  }

  /** @internal */
  [performAction](sender: object): void {
    const outer = this.#sender;
    this.#sender = sender;
    try {
      this.#handler(this);
    } finally {
      this.#sender = outer;
    }
  }
}
