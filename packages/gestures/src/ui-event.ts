import { touchesDown, type UITouch } from './ui-touch.js';

/** A change in the touches on the screen. */
export class UIEvent {
  /** When it happened, in seconds on the clock of `performance.now()`. */
  readonly timestamp: number;
  /** Every touch that recognizers or views are following, changed or not. */
  readonly allTouches: ReadonlySet<UITouch>;

  /** @internal */
  constructor(changed: UITouch) {
    this.timestamp = changed.timestamp;
    this.allTouches = new Set(touchesDown).add(changed);
  }
}
