import { attachStyledShadow, didRelocate, extend } from '@uikit-elements/element';
import {
  announceFocus,
  commitText,
  focusTarget,
  forceFocus,
  type UIView,
} from '@uikit-elements/view';
import type { TextEntry } from './text-entry.js';

/** A field's or text view's `TextEntry`. */
export const textEntry = Symbol();

/** A field or a text view. */
export interface TextHost extends UIView {
  readonly [textEntry]: TextEntry;
  clearsOnInsertion: boolean;
}

export type HostName = 'UITextField' | 'UITextView';
export interface HostClass<Members = unknown> {
  prototype: TextHost & Members;
}

/** With this shadow root, a `tabindex` orders the host's control, and the host is no stop itself. */
export const attachEntryShadow = (host: Element): ShadowRoot =>
  attachStyledShadow(host, { delegatesFocus: true });

/** Overrides what an element and a responder are told, so that the control follows its host. */
export function addHostCallbacks({ prototype }: HostClass): void {
  const inherited = Object.getPrototypeOf(prototype) as UIView;
  Object.defineProperty(prototype, focusTarget, {
    get(this: TextHost): HTMLElement {
      return this[textEntry].control;
    },
  });
  prototype[didRelocate] = function (): void {
    inherited[didRelocate].call(this);
    // Browsers send no `focusout` for a control that is removed.
    if (this.isFirstResponder && !this.window) forceFocus(this, false);
    else announceFocus(this);
  };
  prototype[commitText] = function (): void {
    this[textEntry].editor.commitComposition();
  };
  extend(prototype, {
    connectedCallback(): void {
      this[textEntry].willConnect();
      inherited.connectedCallback.call(this);
    },
    attributeChangedCallback(name: string, old: string | null, text: string | null): void {
      inherited.attributeChangedCallback.call(this, name, old, text);
      this[textEntry].passAttribute(name, text);
    },
    becomeFirstResponder(): boolean {
      this[textEntry].insertControl();
      return inherited.becomeFirstResponder.call(this);
    },
    focus(options?: FocusOptions): void {
      this[textEntry].insertControl();
      this[textEntry].control.focus(options);
    },
    blur(): void {
      this.resignFirstResponder();
    },
  });
}
