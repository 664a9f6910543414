import type { CSSResultGroup } from '@lit/reactive-element';
import {
  UIElement,
  booleanType,
  coerce,
  declareElement,
  enumType,
  functionType,
  isKindOf,
  stringType,
} from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { actionStyles } from './alert-styles.js';

/** How an alert's button looks, and where it stands. */
export type UIAlertActionStyle = 'default' | 'cancel' | 'destructive';

/** The labels of `new UIAlertAction`. */
export interface UIAlertActionInit {
  title?: string | null;
  /** Sets `actionStyle`. */
  style?: UIAlertActionStyle;
  handler?: ((action: UIAlertAction) => void) | null;
}

/** Has an alert show its parts anew. */
export const redrawAlert = Symbol();

function redrawAlertOf({ parentNode }: Element): void {
  if (isKindOf(parentNode, 'UIAlertController')) parentNode[redrawAlert]();
}

/**
 * A button of an alert. Its text is its title.
 *
 * @tag ui-alert-action
 */
export class UIAlertAction extends UIElement {
  static override styles: CSSResultGroup = actionStyles;

  /** UIKit's `style`, a name that the DOM has taken. */
  declare actionStyle: UIAlertActionStyle;
  /** Whether it can be chosen. */
  declare isEnabled: boolean;
  /** Makes it the alert's `preferredAction`. */
  declare isPreferred: boolean;
  /** Called once the alert has gone. */
  declare handler: ((action: UIAlertAction) => void) | null;

  /** What an assignment to `title` wrote. */
  #text?: Text;

  static {
    const didSet = redrawAlertOf;
    declareElement(this, 'UIAlertAction', {
      actionStyle: {
        type: enumType('default', 'cancel', 'destructive'),
        initial: 'default',
        didSet,
      },
      isEnabled: { type: booleanType, initial: true, didSet },
      isPreferred: { type: booleanType, initial: false, didSet },
      handler: { type: functionType, attribute: false },
    });
  }

  constructor(init?: UIAlertActionInit) {
    super();
    checkLabels('new UIAlertAction', init, ['title', 'style', 'handler']);
    if (init?.title != null) this.title = init.title;
    if (init?.style) this.actionStyle = init.style;
    if (init?.handler) this.handler = init.handler;
  }

  /** The button's text. */
  override get title(): string {
    // What was assigned before the upgrade went to HTML's own `title`.
    return this.textContent.trim() || super.title;
  }
  override set title(title: string | null) {
    if (title == null) {
      // Text that the page or a framework wrote stays.
      this.#text?.remove();
    } else {
      this.#text = new Text(coerce(stringType, title, 'UIAlertAction.title'));
      this.replaceChildren(this.#text);
    }
    redrawAlertOf(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-alert-action': UIAlertAction;
  }
}
