import { coerce, numberType } from '@uikit-elements/element';
import type { TargetAction } from '@uikit-elements/view';
import {
  TwoFingerRecognizer,
  followSpan,
  spanRates,
  tryToBegin,
  turnBetween,
  type Span,
} from './two-finger-recognizer.js';

/** Radians that the fingers turn before a rotation begins: 10 degrees. Observed in UIKit. */
const THRESHOLD = Math.PI / 18;
/** Radians of that turn which the rotation leaves out: 5 degrees. Observed in UIKit. */
const HYSTERESIS = Math.PI / 36;

/** Recognizes two fingers turning about each other. One finger still scrolls the page. */
export class UIRotationGestureRecognizer extends TwoFingerRecognizer {
  #rotation = 0;

  // This constructor only gives the action's sender its type.
  constructor(options?: TargetAction<UIRotationGestureRecognizer>) {
    super(options);
  }

  /** Radians clockwise since the start, past a full turn too. It counts on from what is assigned. */
  get rotation(): number {
    return this.#rotation;
  }
  set rotation(rotation: number) {
    this.#rotation = coerce(numberType, rotation, 'UIRotationGestureRecognizer.rotation');
  }

  /** In radians per second. */
  get velocity(): number {
    return this[spanRates][1];
  }

  override reset(): void {
    super.reset();
    this.#rotation = 0;
  }

  /** @internal */
  [tryToBegin](start: Span, now: Span): boolean {
    const turn = turnBetween(start, now);
    if (Math.abs(turn) < THRESHOLD) return false;
    this.#rotation += turn - Math.sign(turn) * HYSTERESIS;
    return true;
  }

  /** @internal */
  [followSpan](from: Span, to: Span): void {
    this.#rotation += turnBetween(from, to);
  }
}
