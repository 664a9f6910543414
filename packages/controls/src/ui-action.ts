import {
  coerce,
  defineProperties,
  functionType,
  imageType,
  stringType,
  type UIImage,
  type UIImageLike,
} from '@uikit-elements/core';
import { checkLabels } from '@uikit-elements/geometry';

/** @internal Runs an action's handler for a sender. */
export const performAction = Symbol();

/** What `new UIAction` takes. */
export interface UIActionInit {
  title?: string;
  image?: UIImageLike | null;
  identifier?: string | null;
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
  /** Of the actions with one identifier, a control keeps the last for each event. */
  readonly identifier: string;

  static {
    defineProperties<UIAction>(this, {
      title: { type: stringType, initial: '' },
      image: { type: imageType },
    });
  }

  constructor(init: UIActionInit) {
    const call = 'new UIAction';
    checkLabels(call, init, ['title', 'image', 'identifier', 'handler']);
    this.#handler = coerce(functionType, init?.handler, `${call}: handler`);
    this.identifier = coerce(
      stringType,
      init.identifier ?? `ui-action-${++actionCount}`,
      `${call}: identifier`,
    );
    this.title = init.title ?? '';
    this.image = init.image ?? null;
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
