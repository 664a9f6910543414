import { setAttribute } from './dom/style.js';

/** Attributes by name; null and false stand for none. */
export type Attributes = Record<string, string | false | null>;

/** Writes the attributes that describe an element, and removes none that the page wrote. */
export class OwnAttributes {
  readonly #element: Element;
  readonly #written = new Set<string>();

  constructor(element: Element) {
    this.#element = element;
  }

  write(attributes: Attributes): void {
    const element = this.#element;
    for (const [name, value] of Object.entries(attributes)) {
      if (typeof value === 'string') {
        this.#written.add(name);
        // A constructor may not add attributes.
        if (element.isConnected) setAttribute(element, name, value);
      } else if (this.#written.delete(name) || name.startsWith('ui-')) {
        setAttribute(element, name, null);
      }
    }
  }
}
