import { guarded } from '@uikit-elements/element';

/** The most calls that may wait, or follow from one another. It catches loops; UIKit has no limit. */
const CALL_LIMIT = 100;

/**
 * Defers the calls that user code makes while a container is in the middle of a change, as from an
 * appearance callback or a data source, until that change is through.
 */
export class CallQueue {
  /** Whether a change is under way, so that calls have to wait. */
  isBusy = false;
  protected readonly waiting: (() => void)[] = [];
  readonly #owner: string;
  /** How many deferred calls have run since the outermost `resume` began. */
  #runCount = 0;

  /** `owner` is what the error about a loop names. */
  constructor(owner: string) {
    this.#owner = owner;
  }

  /** Runs `call` now, or once the queue is free. A function that is waiting already runs only once. */
  whenFree(call: () => void): void {
    if (!this.isBusy) return call();
    if (this.waiting.includes(call)) return;
    if (this.waiting.length + this.#runCount >= CALL_LIMIT) {
      throw new RangeError(
        `${this.#owner}: ${CALL_LIMIT} calls in a row had to wait. Await each one, or look for a loop in a callback.`,
      );
    }
    this.waiting.push(call);
  }

  /** Runs `work`, which may call user code, and then the calls that it deferred. It can be nested. */
  exclusively<Result>(work: () => Result): Result {
    if (this.isBusy) return work();
    // A deferred call may come here too, and the calls behind it must wait until it has returned.
    const earlier = this.waiting.length;
    this.isBusy = true;
    try {
      return work();
    } finally {
      this.resume(earlier);
    }
  }

  /** Frees the queue, and runs the calls from index `first` on until one of them makes it busy. */
  protected resume(first = 0): void {
    const isOutermost = !this.#runCount;
    this.isBusy = false;
    while (!this.isBusy && this.waiting.length > first) {
      this.#runCount++;
      guarded(this.waiting.splice(first, 1)[0]!);
    }
    if (isOutermost) this.#runCount = 0;
  }
}
