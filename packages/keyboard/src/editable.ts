import { flatPath, focusedElement } from '@uikit-elements/element';

/** Whether focusing the element can raise a keyboard, or a picker in the keyboard's place. */
export const isEditable = (element: Element | null): boolean =>
  !!element?.matches(':read-write,select');

/** The focused element, if it is editable. */
export function focusedEditable(): HTMLElement | null {
  const element = focusedElement();
  return isEditable(element) ? element : null;
}

/** Whether `element` is in an accessory view or an input view, or is a simulated key. */
export const isDocked = (element: Element | null): boolean =>
  flatPath(element).some(({ localName }) => localName === 'ui-keyboard-dock');

/** A keyboard hint, from its attribute: WebKit on Linux has no `enterKeyHint` property. */
export const hintOf = (field: Element, name: 'enterkeyhint' | 'inputmode'): string =>
  field.getAttribute(name)?.toLowerCase() ?? '';
