import { checkLabels } from '@uikit-elements/geometry';
import {
  Emitter,
  UIElement,
  callSafely,
  coerce,
  declareElement,
  focusedElement,
  stringType,
} from '@uikit-elements/element';
import { implementsAction } from './action.js';
import { announceAccessibilityFocus } from '../accessibility/focus.js';
import {
  becomeFirstResponder,
  commitText,
  currentFirstResponder,
  focusDidChange,
  focusTarget,
  resignFirstResponder,
  watchFirstResponder,
} from './first-responder.js';

let isWatchingFocus = false;

/** Sent when `resignFirstResponder` was not refused, even to a responder that had no focus to lose. */
export const didResignFirstResponder = new Emitter<[responder: UIResponder, wasFirst: boolean]>();

/** A link in the responder chain. Being first responder is having DOM focus. */
export class UIResponder extends UIElement {
  /** Posted when the keyboard appears or changes size. */
  static readonly keyboardWillShowNotification = 'UIKeyboardWillShowNotification';
  /** Posted once the keyboard's animation has had time to end. */
  static readonly keyboardDidShowNotification = 'UIKeyboardDidShowNotification';
  /** Posted when the keyboard starts to go. */
  static readonly keyboardWillHideNotification = 'UIKeyboardWillHideNotification';
  /** Posted once the keyboard has had time to go. */
  static readonly keyboardDidHideNotification = 'UIKeyboardDidHideNotification';
  /** Posted before each will-show and will-hide notification. */
  static readonly keyboardWillChangeFrameNotification = 'UIKeyboardWillChangeFrameNotification';
  /** Posted before each did-show and did-hide notification. */
  static readonly keyboardDidChangeFrameNotification = 'UIKeyboardDidChangeFrameNotification';
  /** The key of the keyboard's earlier frame, in its window's coordinates. */
  static readonly keyboardFrameBeginUserInfoKey = 'UIKeyboardFrameBeginUserInfoKey';
  /** The key of the keyboard's new frame, in its window's coordinates. */
  static readonly keyboardFrameEndUserInfoKey = 'UIKeyboardFrameEndUserInfoKey';
  /** The key of the duration of the keyboard's animation, in seconds. */
  static readonly keyboardAnimationDurationUserInfoKey = 'UIKeyboardAnimationDurationUserInfoKey';
  /** The key of UIKit's number for the curve of the keyboard's animation. */
  static readonly keyboardAnimationCurveUserInfoKey = 'UIKeyboardAnimationCurveUserInfoKey';
  /** The key of whether the keyboard belongs to this page. */
  static readonly keyboardIsLocalUserInfoKey = 'UIKeyboardIsLocalUserInfoKey';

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

  /** Takes the focus before it returns, or gives false. With no window, it does so on getting one. */
  becomeFirstResponder(): boolean {
    return becomeFirstResponder(this);
  }

  /** Gives up the focus, or the wait for it. False if that is refused. */
  resignFirstResponder(): boolean {
    const wasFirst = this.isFirstResponder;
    const hasResigned = resignFirstResponder(this);
    if (hasResigned) didResignFirstResponder.send(this, wasFirst);
    return hasResigned;
  }

  /** Whether this or a later responder has a method of that name. Override to refuse for now. */
  canPerformAction(action: string, sender?: unknown): boolean {
    return implementsAction(this, action) || !!this.next?.canPerformAction(action, sender);
  }

  /** The first responder from this one up that has the method and does not refuse it. */
  target(options: { forAction: string; withSender?: unknown }): object | null {
    checkLabels('UIResponder.target', options, ['forAction', 'withSender']);
    const action = coerce(stringType, options?.forAction, 'UIResponder.target: forAction');
    const sender = options.withSender ?? null;
    const isWilling = callSafely(this as UIResponder, 'canPerformAction', action, sender);
    return isWilling && implementsAction(this, action)
      ? this
      : (this.next?.target(options) ?? null);
  }

  override connectedCallback(): void {
    if (!isWatchingFocus) {
      document.addEventListener('focusin', watchFirstResponder, true);
      document.addEventListener('focusin', announceAccessibilityFocus, true);
      document.addEventListener('focusout', announceAccessibilityFocus, true);
    }
    isWatchingFocus = true;
    super.connectedCallback();
  }

  /** @internal */
  [focusDidChange]?(isFirstResponder: boolean): void;

  /** @internal */
  [commitText]?(): void;

  /** @internal */
  get [focusTarget](): HTMLElement {
    return this;
  }
}
