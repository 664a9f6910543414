import { flatPath } from '@uikit-elements/element';

/** Whether `element` is in an accessory view or an input view, or is a simulated key. */
export const isDocked = (element: Element | null): boolean =>
  flatPath(element).some(({ localName }) => localName === 'ui-keyboard-dock');
