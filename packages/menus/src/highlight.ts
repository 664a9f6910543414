import { appendPart, moveFocus } from '@uikit-elements/element';
import type { MenuLayer } from './menu-layer.js';

/** Where the user is in a button's menu: on a row, or on a panel and none of its rows. */
export interface Highlight {
  readonly node: Element | null;
  moveTo(node: HTMLElement, options?: FocusOptions): void;
}

/** The highlight is the focus. */
export const focusHighlight = ({ host }: MenuLayer): Highlight => ({
  get node() {
    return host.shadowRoot!.activeElement;
  },
  moveTo: (node, options) => moveFocus(node, !!options?.preventScroll),
});

/** The highlight is a class, told to screen readers by a live region, so a field keeps the focus. */
export function markedHighlight({ container }: MenuLayer): Highlight {
  const status = Object.assign(appendPart(container, 'div'), { role: 'status' });
  let current: HTMLElement | null = null;
  return {
    get node() {
      return current;
    },
    moveTo(node, options) {
      if (node === current) return;
      current?.classList.remove('current');
      (current = node).classList.add('current');
      if (!options?.preventScroll) node.scrollIntoView({ block: 'nearest' });
      status.textContent = node.role === 'menu' ? node.ariaLabel : node.textContent;
    },
  };
}
