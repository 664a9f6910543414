import { coerce, defineProperties, stringType } from '@uikit-elements/element';
import { readAction, type TargetAction } from '@uikit-elements/view';
import { checkLabels } from '@uikit-elements/geometry';
import type { UIMenuController } from './ui-menu-controller.js';

/** What `new UIMenuItem` takes. */
export interface UIMenuItemInit {
  title: string;
  action: TargetAction<UIMenuController>['action'];
}

/** A command of your own in the edit menu. */
export class UIMenuItem {
  /** Its text. */
  declare title: string;
  /** The name of a method, sent up the chain from the first responder, or a function. */
  readonly action: UIMenuItemInit['action'];

  static {
    defineProperties<UIMenuItem>(this, { title: { type: stringType, initial: '' } });
  }

  constructor(init: UIMenuItemInit) {
    const call = 'new UIMenuItem';
    checkLabels(call, init, ['title', 'action']);
    this.title = coerce(stringType, init?.title, `${call}: title`);
    this.action = readAction(call, init).action;
  }
}
