import { Emitter } from '../emitter.js';

/*
 * Listeners on the page's document hear nothing from another document, and cannot see into a
 * closed shadow root. Whatever relies on one listens on these roots too.
 */

/** The closed shadow roots that hold our elements, by their hosts. */
export const closedRoots = new WeakMap<Element, ShadowRoot>();

/** Sent each time that an element of ours joins such a root, so one root can come many times. */
export const didAddRoot = new Emitter<[root: Document | ShadowRoot]>();

export function noteRoots(element: Element | undefined): void {
  while (element?.isConnected) {
    const root = element.getRootNode() as ShadowRoot;
    // A document has neither a host nor a mode.
    element = root.host;
    if (root.mode === 'closed') closedRoots.set(element, root);
    if (root.mode !== 'open' && root !== (document as Node)) didAddRoot.send(root);
  }
}
