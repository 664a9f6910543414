import { defineProperties, optionSetType } from '@uikit-elements/element';
import type { TargetAction } from '@uikit-elements/view';
import { checkLabels, type CGPoint } from '@uikit-elements/geometry';
import { directionOf, type UISwipeGestureRecognizerDirection as Direction } from './directions.js';
import { isInside, outranksScrolling } from './requirements.js';
import { claimsDrag, fingersNeeded, latestTouches, touchState } from './symbols.js';
import { TAP_MOVEMENT } from './taps.js';
import type { UIEvent } from './ui-event.js';
import { UIGestureRecognizer, oneOrMoreType } from './ui-gesture-recognizer.js';
import { locate, meanOf, type InView, type UITouch } from './ui-touch.js';

// Observed in UIKit: a slower swipe may be shorter, but must be straighter.
/** Client pixels that an instant swipe must go along its direction, and may go across it. */
const DISTANCE = 50;
/** The shares by which those two distances shrink in a second. */
const ALONG_DECAY = 0.94;
const ACROSS_DECAY = 0.98;
/** Seconds. */
const MAX_DURATION = 0.5;

/** Recognizes a quick stroke, while the finger still moves. Other directions scroll the page. */
export class UISwipeGestureRecognizer extends UIGestureRecognizer {
  #landedAt = 0;

  /** The directions that count: `['right']` at first. One may be assigned without the array. */
  declare direction: Direction | readonly Direction[];
  /** The fingers that it takes. */
  declare numberOfTouchesRequired: number;

  static {
    defineProperties<UISwipeGestureRecognizer>(this, {
      direction: {
        type: optionSetType('right', 'left', 'up', 'down'),
        initial: Object.freeze(['right'] as const),
      },
      numberOfTouchesRequired: { type: oneOrMoreType, initial: 1 },
    });
  }

  // This constructor only gives the action's sender its type.
  constructor(options?: TargetAction<UISwipeGestureRecognizer>) {
    super(options);
  }

  /** Where the swipe started. */
  override location(options: InView & { ofTouch?: number }): CGPoint {
    const call = 'UISwipeGestureRecognizer.location';
    checkLabels(call, options, ['ofTouch', 'in']);
    if (options?.ofTouch !== undefined) return super.location(options);
    const start = meanOf(this[latestTouches], (touch) => touch[touchState].start);
    return locate(call, start, { in: options?.in }, this.view);
  }

  override touchesBegan(_touches: ReadonlySet<UITouch>, event: UIEvent): void {
    this.#landedAt = event.timestamp;
    if (this.numberOfTouches > this.numberOfTouchesRequired) this.state = 'failed';
  }

  override touchesMoved(_touches: ReadonlySet<UITouch>, event: UIEvent): void {
    const { x, y } = meanOf(this[latestTouches], ({ [touchState]: { point, start } }) => ({
      x: point.x - start.x,
      y: point.y - start.y,
    }));
    const elapsed = event.timestamp - this.#landedAt;
    const along = Math.max(Math.abs(x), Math.abs(y));
    const across = Math.min(Math.abs(x), Math.abs(y));
    if (
      elapsed > MAX_DURATION ||
      across >= DISTANCE * (1 - ACROSS_DECAY * elapsed) ||
      // A wrong direction fails early, since a scroll view may be waiting.
      (along >= TAP_MOVEMENT && !this[claimsDrag](x, y))
    ) {
      this.state = 'failed';
    } else if (along >= DISTANCE * (1 - ALONG_DECAY * elapsed)) {
      // What is left of the stroke must not scroll or click.
      for (const touch of this[latestTouches]) touch[touchState].owner ??= this.view!;
      this.state = 'ended';
    }
  }

  override touchesEnded(_touches: ReadonlySet<UITouch>, _event: UIEvent): void {
    this.state = 'failed';
  }

  /** A pager or scroll view around the view waits for the swipe to fail. */
  override shouldBeRequiredToFail(other: UIGestureRecognizer): boolean {
    return isInside(this, other) && outranksScrolling(this, other);
  }

  /** @internal */
  override [claimsDrag](dx: number, dy: number): boolean {
    return (
      this.numberOfTouches === this.numberOfTouchesRequired &&
      this.direction.includes(directionOf(dx, dy))
    );
  }

  /** @internal */
  override get [fingersNeeded](): number {
    return this.numberOfTouchesRequired;
  }
}
