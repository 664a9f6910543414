import {
  coerce,
  defineProperties,
  distortionOf,
  guarded,
  pointType,
} from '@uikit-elements/element';
import { applyMeasured, type Offset, type TargetAction, type UIView } from '@uikit-elements/view';
import { CGAffineTransform, CGPoint, type CGPointLike } from '@uikit-elements/geometry';
import {
  beginAtOnce,
  claimsDrag,
  clientVelocity,
  fingersNeeded,
  latestTouches,
  needsIdleDrags,
  touchState,
  inOwnView,
} from './symbols.js';
import type { UIEvent } from './ui-event.js';
import { UIGestureRecognizer, oneOrMoreType } from './ui-gesture-recognizer.js';
import { meanOf, readSpace, velocityOf, type InView, type UITouch } from './ui-touch.js';

/** Client pixels that the touches travel before a pan begins. Observed in UIKit's scroll views. */
const PAN_SLOP = 10;

/** Recognizes dragging. */
export class UIPanGestureRecognizer extends UIGestureRecognizer {
  /** The translation, in client pixels. */
  #x = 0;
  #y = 0;
  /** True from the slop on, even while the state is held back for another recognizer. */
  #isPanning = false;
  /** Each view is measured once in a gesture, so that a move forces no layout. */
  #spaces = new Map<UIView | null, CGAffineTransform>();

  /** The fingers that it takes to begin. */
  declare minimumNumberOfTouches: number;
  /** With more fingers than this it fails or, once it has begun, ignores them. */
  declare maximumNumberOfTouches: number;

  static {
    defineProperties<UIPanGestureRecognizer>(this, {
      minimumNumberOfTouches: { type: oneOrMoreType, initial: 1 },
      maximumNumberOfTouches: { type: oneOrMoreType, initial: Infinity },
    });
  }

  // This constructor only gives the action's sender its type.
  constructor(options?: TargetAction<UIPanGestureRecognizer>) {
    super(options);
  }

  /** How far the touches have moved since the pan began, or since `setTranslation`. */
  translation(options: InView): CGPoint {
    return applyMeasured(new CGPoint(this.#x, this.#y), this.#space('translation', options));
  }

  /** Makes the translation count on from this value. */
  setTranslation(translation: CGPointLike, options: InView): void {
    const point = coerce(pointType, translation, 'UIPanGestureRecognizer.setTranslation');
    const { x, y } = point.applying(this.#space('setTranslation', options).inverted());
    this.#x = x;
    this.#y = y;
  }

  /** In points per second. */
  velocity(options: InView): CGPoint {
    const { x, y } = this[clientVelocity];
    return applyMeasured(new CGPoint(x * 1000, y * 1000), this.#space('velocity', options));
  }

  override touchesBegan(touches: ReadonlySet<UITouch>, _event: UIEvent): void {
    for (const touch of touches) {
      if (this.numberOfTouches <= this.maximumNumberOfTouches) return;
      if (this.#isPanning) this.ignore(touch);
      else this.state = 'failed';
    }
  }

  override touchesMoved(touches: ReadonlySet<UITouch>, _event: UIEvent): void {
    const count = this.numberOfTouches;
    if (!this.#isPanning && count < this.minimumNumberOfTouches) return;
    for (const touch of touches) {
      // The translation sums each finger's share, so that one landing or lifting causes no jump.
      const { point, previous } = touch[touchState];
      this.#x += (point.x - previous.x) / count;
      this.#y += (point.y - previous.y) / count;
      if (this.#isPanning) this.state = 'changed';
      else this.#beginPastSlop(touch);
    }
  }

  override touchesEnded(_touches: ReadonlySet<UITouch>, _event: UIEvent): void {
    if (!this.numberOfTouches) this.state = this.#isPanning ? 'ended' : 'failed';
  }

  override reset(): void {
    this.#x = this.#y = 0;
    this.#isPanning = false;
    this.#spaces.clear();
  }

  /** @internal */
  override [claimsDrag](_dx: number, _dy: number, _touch: UITouch): boolean {
    return true;
  }

  /** @internal A pan says which drags it takes. */
  override get [needsIdleDrags](): boolean {
    return false;
  }

  /** @internal */
  override get [fingersNeeded](): number {
    return this.minimumNumberOfTouches;
  }

  /** @internal The translation, unless a vector in client pixels is given. */
  [inOwnView](x = this.#x, y = this.#y): [x: number, y: number] {
    const { a, b, c, d } = this.#spaceOf(this.view);
    return [a * x + c * y, b * x + d * y];
  }

  /** @internal In client pixels per millisecond. */
  get [clientVelocity](): Offset {
    const touches = this[latestTouches];
    const now = Math.max(...touches.map((touch) => touch.timestamp)) * 1000;
    return meanOf(touches, (touch) => velocityOf(touch, now));
  }

  /** @internal */
  [beginAtOnce](): void {
    if (this.#isPanning) return;
    this.#isPanning = true;
    this.state = 'began';
  }

  #beginPastSlop(touch: UITouch): void {
    const distance = Math.hypot(this.#x, this.#y);
    if (distance < PAN_SLOP) return;
    if (guarded(() => this[claimsDrag](this.#x, this.#y, touch))) {
      this.#x -= (this.#x * PAN_SLOP) / distance;
      this.#y -= (this.#y * PAN_SLOP) / distance;
      this[beginAtOnce]();
    } else {
      this.state = 'failed';
    }
  }

  /** From client vectors to those of the view that `{ in }` names. */
  #space(method: string, options: InView): CGAffineTransform {
    return this.#spaceOf(readSpace(`UIPanGestureRecognizer.${method}`, options, this.view));
  }

  #spaceOf(view: UIView | null): CGAffineTransform {
    let space = this.#spaces.get(view);
    if (space) return space;
    space = view ? distortionOf(view).inverted() : CGAffineTransform.identity;
    // Between gestures nothing would clear the map.
    if (this[latestTouches].length) this.#spaces.set(view, space);
    return space;
  }
}
