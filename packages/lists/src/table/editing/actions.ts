import { imageType, type UIImage, type UIImageLike } from '@uikit-elements/content';
import {
  booleanType,
  defineProperties,
  enumType,
  functionType,
  instanceType,
  stringType,
  type ValueType,
} from '@uikit-elements/element';
import { colorType, type UIColor, type UIColorLike, type UIView } from '@uikit-elements/view';
import { MethodCall } from '../../shared/method-call.js';

/** A destructive action is red. */
export type UIContextualActionStyle = 'normal' | 'destructive';
/** Does an action's work. The row stays open until it calls `completion`. */
export type UIContextualActionHandler = (
  action: UIContextualAction,
  sourceView: UIView,
  completion: (performed: boolean) => void,
) => void;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- defineProperties adds these */

/** The looks, which read as objects and take strings too. */
export interface UIContextualAction {
  /** Null gives grey, or red for a destructive action. */
  get backgroundColor(): UIColor | null;
  set backgroundColor(color: UIColorLike | null);
  /** Shown in white in place of the title, which then names the button. */
  get image(): UIImage | null;
  set image(image: UIImageLike | null);
}

/** A button that a swipe on a row reveals. */
export class UIContextualAction {
  /** `'normal'` if left out. */
  readonly style: UIContextualActionStyle;
  /** Called when the action is chosen. */
  readonly handler: UIContextualActionHandler;
  /** The button's text. */
  declare title: string | null;

  static {
    defineProperties<UIContextualAction>(this, {
      title: { type: stringType },
      backgroundColor: { type: colorType },
      image: { type: imageType },
    });
  }

  constructor(init: {
    style?: UIContextualActionStyle;
    title?: string | null;
    handler: UIContextualActionHandler;
  }) {
    const call = new MethodCall('new UIContextualAction', init, ['style', 'title', 'handler']);
    this.style = call.read('style', enumType('normal', 'destructive'), 'normal');
    this.handler = call.read('handler', functionType);
    this.title = init.title ?? null;
  }
}

/** Reads an array of instances of one class, as a frozen copy. */
export const arrayOf = <Item>(
  Class: new (...args: never[]) => Item,
  name: string,
): ValueType<readonly Item[]> => ({
  expected: `an array of ${name}s`,
  read: (value) =>
    Array.isArray(value) && value.every((item) => item instanceof Class)
      ? Object.freeze([...(value as Item[])])
      : undefined,
});

/** The actions on one side of a row. */
export class UISwipeActionsConfiguration {
  /** From the row's edge inwards. */
  readonly actions: readonly UIContextualAction[];
  /** Whether a swipe across the row performs the first action. True at first. */
  declare performsFirstActionWithFullSwipe: boolean;

  static {
    defineProperties<UISwipeActionsConfiguration>(this, {
      performsFirstActionWithFullSwipe: { type: booleanType, initial: true },
    });
  }

  constructor(init: { actions: readonly UIContextualAction[] }) {
    const call = new MethodCall('new UISwipeActionsConfiguration', init, ['actions']);
    this.actions = call.read('actions', arrayOf(UIContextualAction, 'UIContextualAction'));
  }
}

export const configurationType = /* @__PURE__ */ instanceType(
  UISwipeActionsConfiguration,
  'a UISwipeActionsConfiguration, or null',
);
