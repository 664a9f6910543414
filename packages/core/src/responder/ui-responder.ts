import { focusedElement } from '../dom/flat-tree.js';
import { declareElement } from '../element/declare.js';
import { UIElement } from '../element/ui-element.js';
import {
  becomeFirstResponder,
  currentFirstResponder,
  focusTarget,
  resignFirstResponder,
} from './first-responder.js';

/** A link in the responder chain. Being first responder is having DOM focus. */
export class UIResponder extends UIElement {
  static {
    declareElement(this, 'UIResponder');
  }

  /** The responder that has the focus; null if nothing has, or a plain element has. */
  static get currentFirstResponder(): UIResponder | null {
    return currentFirstResponder();
  }

  /** The next responder in the chain. */
  get next(): UIResponder | null {
    return null;
  }

  /** Override to let `becomeFirstResponder` succeed. */
  get canBecomeFirstResponder(): boolean {
    return false;
  }

  /** Override to keep the focus. */
  get canResignFirstResponder(): boolean {
    return true;
  }

  /** Whether this responder has the focus. */
  get isFirstResponder(): boolean {
    return focusedElement(this.ownerDocument) === this[focusTarget];
  }

  /** Takes the focus before it returns. False if it is refused, or is in no window. */
  becomeFirstResponder(): boolean {
    return becomeFirstResponder(this);
  }

  /** Gives up the focus. False if that is refused. */
  resignFirstResponder(): boolean {
    return resignFirstResponder(this);
  }

  /** @internal */
  get [focusTarget](): HTMLElement {
    return this;
  }
}
