import { coerce, numberType } from '@uikit-elements/element';
import type { TargetAction } from '@uikit-elements/view';
import {
  TwoFingerRecognizer,
  followSpan,
  spanRates,
  tryToBegin,
  type Span,
} from './two-finger-recognizer.js';

/** Client pixels by which the fingers part or close before a pinch begins. Observed in UIKit. */
const THRESHOLD = 10;
/** Client pixels of that movement which the scale leaves out. Observed in UIKit. */
const HYSTERESIS = 8;

/** Recognizes two fingers parting or closing. One finger still scrolls the page. */
export class UIPinchGestureRecognizer extends TwoFingerRecognizer {
  #scale = 1;

  // This constructor only gives the action's sender its type.
  constructor(options?: TargetAction<UIPinchGestureRecognizer>) {
    super(options);
  }

  /** The distance between the fingers, relative to the start. It counts on from what is assigned. */
  get scale(): number {
    return this.#scale;
  }
  set scale(scale: number) {
    this.#scale = coerce(numberType, scale, 'UIPinchGestureRecognizer.scale');
  }

  /** The change of `scale` per second. */
  get velocity(): number {
    return this.#scale * this[spanRates][0];
  }

  override reset(): void {
    super.reset();
    this.#scale = 1;
  }

  /** @internal */
  [tryToBegin](start: Span, now: Span): boolean {
    const change = now.length - start.length;
    if (Math.abs(change) < THRESHOLD) return false;
    this.#scale *= now.length / (start.length + Math.sign(change) * HYSTERESIS);
    return true;
  }

  /** @internal */
  [followSpan](from: Span, to: Span): void {
    this.#scale *= to.length / from.length;
  }
}
