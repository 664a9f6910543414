import { touchState } from './symbols.js';
import { touchesDown, type UITouch } from './ui-touch.js';

/** A change in the touches on the screen. */
export class UIEvent {
  readonly #cause: Event;
  /** Every touch that recognizers or views are following, changed or not. */
  readonly allTouches: ReadonlySet<UITouch>;

  /** @internal */
  constructor(changed: UITouch) {
    this.#cause = changed[touchState].event;
    this.allTouches = new Set(touchesDown).add(changed);
  }

  /** When it happened, in seconds on the clock of `performance.now()`. */
  get timestamp(): number {
    return this.#cause.timeStamp / 1000;
  }
}
