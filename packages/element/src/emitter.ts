/** A typed event with any number of subscribers. The class that sends it declares it. */
export class Emitter<Args extends unknown[]> {
  readonly #subscribers: ((...args: Args) => void)[] = [];

  /** Subscribes for the life of the page, so call it once, at the top level of a module. */
  subscribe(subscriber: (...args: Args) => void): void {
    this.#subscribers.push(subscriber);
  }

  /** Calls the subscribers in the order in which they subscribed. */
  send(...args: Args): void {
    for (const subscriber of this.#subscribers) subscriber(...args);
  }
}
