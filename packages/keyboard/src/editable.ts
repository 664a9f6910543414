import { focusedElement } from '@uikit-elements/element';

/** Whether focusing the element can raise a keyboard, or a picker in the keyboard's place. */
export const isEditable = (element: Element | null): boolean =>
  !!element?.matches(':read-write,select');

/** The focused element, if it is editable. */
export function focusedEditable(): HTMLElement | null {
  const element = focusedElement();
  return isEditable(element) ? element : null;
}
