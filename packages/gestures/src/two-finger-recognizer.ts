import type { Offset } from '@uikit-elements/view';
import { claimsDrag, fingersNeeded, touchState } from './symbols.js';
import type { UIEvent } from './ui-event.js';
import { UIGestureRecognizer } from './ui-gesture-recognizer.js';
import { isDown, velocityOf, type UITouch } from './ui-touch.js';

/** Seconds within which two fingers' events tell of one instant. Ours: well under a frame. */
const SAME_INSTANT = 0.002;

/** @internal */
export const tryToBegin = Symbol();
/** @internal */
export const followSpan = Symbol();
/** @internal */
export const spanRates = Symbol();

/** @internal The line from one finger to the other, in client pixels and radians. */
export interface Span {
  length: number;
  angle: number;
}

const between = ([a, b]: Offset[]): Offset => ({ x: b!.x - a!.x, y: b!.y - a!.y });

/** @internal The shorter way round from one span to another, clockwise. */
export const turnBetween = (from: Span, to: Span): number =>
  Math.atan2(Math.sin(to.angle - from.angle), Math.cos(to.angle - from.angle));

/** What a pinch and a rotation share: they follow two fingers, and end when both have lifted. */
export abstract class TwoFingerRecognizer extends UIGestureRecognizer {
  #pair: UITouch[] = [];
  /** Where the pair started or, once the gesture has begun, where it last was. */
  #span?: Span;
  #lastMoved?: UITouch;
  /** True from the threshold on, even while the state is held back for another recognizer. */
  #hasBegun = false;

  override touchesBegan(touches: ReadonlySet<UITouch>, _event: UIEvent): void {
    for (const touch of touches) {
      const down = this.#pair.filter(isDown);
      if (down.length > 1) {
        this.ignore(touch);
      } else {
        this.#pair = [...down, touch];
        this.#span = this.#measure();
      }
    }
  }

  override touchesMoved([touch]: ReadonlySet<UITouch>, _event: UIEvent): void {
    const from = this.#span;
    const to = this.#measure();
    if (!from || !to || !this.#pair.every(isDown)) return;
    // Each finger has its own event, so two that slide together seem to pinch in between.
    const isWhole =
      touch === this.#lastMoved ||
      this.#pair.every(({ timestamp }) => touch!.timestamp - timestamp < SAME_INSTANT);
    this.#lastMoved = touch;
    if (this.#hasBegun) this[followSpan](from, to);
    else if (!isWhole || !this[tryToBegin](from, to)) return;
    this.#hasBegun = true;
    this.#span = to;
    this.state = 'changed';
  }

  override touchesEnded(_touches: ReadonlySet<UITouch>, _event: UIEvent): void {
    if (!this.numberOfTouches) this.state = this.#hasBegun ? 'ended' : 'failed';
  }

  override reset(): void {
    this.#pair = [];
    this.#span = this.#lastMoved = undefined;
    this.#hasBegun = false;
  }

  /** @internal */
  override [claimsDrag](): boolean {
    return this.numberOfTouches > 1;
  }

  /** @internal */
  override get [fingersNeeded](): number {
    return 2;
  }

  /** @internal Per second: the span's growth as a share of its length, and its turn in radians. */
  get [spanRates](): [growth: number, turn: number] {
    const states = this.#pair.map((touch) => touch[touchState]);
    if (!this.#measure()) return [0, 0];
    const now = Math.max(...this.#pair.map(({ timestamp }) => timestamp)) * 1000;
    const { x, y } = between(states.map(({ point }) => point));
    const speed = between(this.#pair.map((touch) => velocityOf(touch, now)));
    const factor = 1000 / Math.max(x * x + y * y, 1);
    return [(x * speed.x + y * speed.y) * factor, (x * speed.y - y * speed.x) * factor];
  }

  /** @internal Takes its first value and returns true, if the span has changed enough. */
  abstract [tryToBegin](start: Span, now: Span): boolean;
  /** @internal */
  abstract [followSpan](from: Span, to: Span): void;

  #measure(): Span | undefined {
    if (this.#pair.length < 2) return undefined;
    const { x, y } = between(this.#pair.map((touch) => touch[touchState].point));
    // Fingers on one spot must not make a scale of zero or infinity.
    return { length: Math.max(Math.hypot(x, y), 1), angle: Math.atan2(y, x) };
  }
}
