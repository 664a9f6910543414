import { libraryClassOf } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';
import type { TextEntry } from './text-entry.js';
import type { UITextInput } from './text-input.js';

/** A field's or text view's `TextEntry`. */
export const textEntry = Symbol();
/** Has a host bring what it shows up to date with its control. */
export const refresh = Symbol();
/** Tells a host of a change that counts as the user's edit. */
export const didEditText = Symbol();

/** A field or a text view. */
export interface TextHost extends UIView, UITextInput {
  readonly delegate: object | null;
  readonly [textEntry]: TextEntry;
  [refresh](): void;
  [didEditText](cause: Event): void;
}

/** How an error names a member of the host, such as `UITextView.font`. */
export const memberName = (host: TextHost, member: string): string =>
  `${libraryClassOf(host.constructor).name}.${member}`;

/** Whether a subclass, or the element itself, has replaced one of our methods. */
export const isOverridden = <Host extends TextHost>(host: Host, method: keyof Host): boolean =>
  host[method] !== (libraryClassOf(host.constructor).prototype as Host)[method];
