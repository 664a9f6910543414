import { isElement } from '@uikit-elements/element';
import { isContent } from '@uikit-elements/view';

/** Whether a container that reads its children counts this one, hidden or not. */
export const isWrittenScreen = (node: Node): node is HTMLElement =>
  isElement(node) && isContent(node) && !node.matches('dialog,[popover]');

/** Observes a container's children being added, removed, hidden or shown. */
export class ChildWatcher {
  readonly #host: Element;
  readonly #observers: MutationObserver[];
  #records: MutationRecord[] = [];

  constructor(host: Element, didChange: () => void) {
    this.#host = host;
    // An observer on each child would keep the container alive for as long as that child.
    const filters = [{ childList: true }, { subtree: true, attributeFilter: ['hidden'] }];
    this.#observers = filters.map((filter) => {
      const observer = new MutationObserver((records) => {
        this.#keep(records);
        if (this.#records.length) didChange();
      });
      observer.observe(host, filter);
      return observer;
    });
  }

  /** The changes since the last call. */
  take(): MutationRecord[] {
    for (const observer of this.#observers) this.#keep(observer.takeRecords());
    return this.#records.splice(0);
  }

  #keep(records: MutationRecord[]): void {
    this.#records = this.#records.concat(
      records.filter(
        ({ type, target }) => type === 'childList' || target.parentNode === this.#host,
      ),
    );
  }
}
