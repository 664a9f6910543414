import type { UITouch } from './ui-touch.js';

/** A change in the touches on the screen. */
export class UIEvent {
  readonly #cause: Event;
  /** Every touch that recognizers or views are following, changed or not. */
  readonly allTouches: ReadonlySet<UITouch>;

  /** @internal */
  constructor(cause: Event, touches: ReadonlySet<UITouch>) {
    this.#cause = cause;
    this.allTouches = touches;
  }

  /** When it happened, in seconds on the clock of `performance.now()`. */
  get timestamp(): number {
    return this.#cause.timeStamp / 1000;
  }
}
