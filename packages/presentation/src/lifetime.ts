import { setAttribute } from '@uikit-elements/element';

/** The span of one presentation, with all that is to be undone when it ends. */
export class Lifetime {
  readonly #ending = new AbortController();
  /** Aborted at the end: give it to listeners. */
  readonly signal = this.#ending.signal;

  atEnd(task: () => unknown): void {
    this.signal.addEventListener('abort', task, { once: true });
  }

  /** Sets an attribute, or removes it for null, until the end. */
  overrideAttribute(element: Element, name: string, value: string | null): void {
    const before = element.getAttribute(name);
    setAttribute(element, name, value);
    this.atEnd(() => setAttribute(element, name, before));
  }

  end(): void {
    this.#ending.abort();
  }
}
