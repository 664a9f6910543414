import { callSafely } from '@uikit-elements/element';
import {
  UIPanGestureRecognizer,
  cancelAttempt,
  didEnterState,
  beginAtOnce,
  claimsDrag,
  clientVelocity,
  fingersNeeded,
  inOwnView,
  touchState,
  type UIEvent,
  type UIGestureRecognizer,
  type UIGestureRecognizerState,
  type UITapGestureRecognizer,
  type UITouch,
} from '@uikit-elements/gestures';
import { ZERO, dominantAxis, type Vector } from './axes.js';
import type { ScrollEngine } from './engine.js';
import { transfersAlong, type LibraryDriver } from './library-driver.js';
import {
  OVERLAY,
  innerScrollerWins,
  keepsDrag,
  outerScrollerCanMove,
  pathInside,
} from './ownership.js';
import { activeDriver, configure } from './symbols.js';

/** Milliseconds for which a scroll view keeps a touch from its content; unconfirmed in UIKit. */
const CONTENT_TOUCH_DELAY = 150;
/** Points. A glide this near its end looks still, so a touch is meant for the content. */
const NEARLY_ARRIVED = 8;
/** Points that a finger which has caught a page may wander and not yet be dragging: a pan's slop. */
const RESTING_REACH = 10;

/** The nearest recognizer under a touch that needs a second finger. */
const pinchOf = (touch: UITouch): UIGestureRecognizer | undefined =>
  touch[touchState].recognizers.find((recognizer) => recognizer[fingersNeeded] > 1);

/** The pan of a scroll view: it takes only the drags that nothing nearer the finger needs. */
export class UIScrollViewPanGestureRecognizer extends UIPanGestureRecognizer {
  readonly #engine: ScrollEngine;
  readonly #driver: LibraryDriver;
  #heading = ZERO;
  /** Whether a zoom has had the fingers since the drag last moved. */
  #wasZooming = false;
  /** The touch that began the gesture by catching a page in its slide. */
  #catcher: UITouch | undefined;

  constructor(engine: ScrollEngine, driver: LibraryDriver) {
    super();
    this.#engine = engine;
    this.#driver = driver;
  }

  /** @internal Runs when the recognizer is enabled, disabled or removed. */
  override [cancelAttempt](): void {
    super[cancelAttempt]();
    this.#engine.view[configure]();
  }

  override touchesBegan(touches: ReadonlySet<UITouch>, event: UIEvent): void {
    super.touchesBegan(touches, event);
    const engine = this.#engine;
    const { glide, offset, view } = engine;
    const [touch] = touches;
    this.#heading = ZERO;
    // A second finger makes it a pinch, which needs its page to be still. Two on different
    // photos can pinch neither, and stay with the pan so that the browser does not zoom.
    if (this.#isOnlyHolding && pinchOf(touch!) === pinchOf(this.#catcher!)) {
      this.state = 'cancelled';
      return engine.finishGlide();
    }
    if (!glide || !view.isScrollEnabled || !(view[activeDriver] ?? engine.phase === 'decelerating'))
      return;
    const remaining = Math.hypot(glide.target[0] - offset[0], glide.target[1] - offset[1]);
    if (remaining < NEARLY_ARRIVED) return engine.finishGlide();
    if (view.isPagingEnabled) this.#catcher = touch;
    this[beginAtOnce]();
  }

  override reset(): void {
    super.reset();
    this.#catcher = undefined;
  }

  /** A finger that has only caught a page may be the start of a pinch or a double tap on it. */
  override canPrevent(other: UIGestureRecognizer): boolean {
    const taps = (other as Partial<UITapGestureRecognizer>).numberOfTapsRequired ?? 0;
    return !(this.#isOnlyHolding && (other[fingersNeeded] > 1 || taps > 1));
  }

  /** @internal A pan keeps from the browser only as many fingers as this. */
  override get [fingersNeeded](): number {
    return Math.max(super[fingersNeeded], this.#catcher ? 2 : 1);
  }

  /** Whether it has caught a page and not moved it. */
  get #isOnlyHolding(): boolean {
    return !!this.#catcher && Math.hypot(...this[inOwnView]()) < RESTING_REACH;
  }

  /** @internal */
  override [claimsDrag](dx: number, dy: number, touch: UITouch): boolean {
    const { view, observers, isZooming } = this.#engine;
    const driver = this.#driver;
    if (!view.isScrollEnabled) return false;
    if (isZooming) return true;
    const heading: Vector = (this.#heading = [dx, dy]);
    const axis = dominantAxis(heading);
    const direction = -heading[axis];
    const isMouse = touch.type === 'indirectPointer';
    const inside = pathInside(view, touch.path);
    const isForLibrary =
      view[activeDriver] ??
      (!isMouse && observers.some((observer) => observer.takesDrag?.(axis, direction)));
    if (
      !isForLibrary ||
      !driver.scrollsAlong(axis) ||
      inside.some(
        (element) =>
          element.matches(OVERLAY) || keepsDrag(element, axis, isMouse, touch[touchState].start.y),
      ) ||
      innerScrollerWins(inside, axis, direction, !isMouse) ||
      this.#contentKeeps(touch)
    ) {
      return false;
    }
    return (
      driver.canMove(axis, direction) ||
      !(transfersAlong(view, axis) && outerScrollerCanMove(view, axis, direction, !isMouse))
    );
  }

  /** UIKit's rule: once a subview has been given the touch, the scroll view has to ask for it. */
  #contentKeeps(touch: UITouch): boolean {
    const { view } = this.#engine;
    const content = touch.view;
    const { event, down } = touch[touchState];
    const isDelivered =
      !view.delaysContentTouches || event.timeStamp - down.timeStamp > CONTENT_TOUCH_DELAY;
    if (!isDelivered || !content || content === view) return false;
    return (
      !view.canCancelContentTouches || callSafely(view, 'touchesShouldCancel', content) === false
    );
  }

  /** @internal */
  override [didEnterState](state: UIGestureRecognizerState): void {
    const driver = this.#driver;
    const { view, isZooming } = this.#engine;
    // The finger that is left after a pinch drags on from where it is.
    const resumes = this.#wasZooming && state === 'changed';
    if ((this.#wasZooming = isZooming)) return;
    if (resumes) this.setTranslation(ZERO, { in: view });
    if (resumes || state === 'began') driver.begin(this.#heading);
    if (state === 'cancelled') return driver.cancel();
    driver.move(this[inOwnView]());
    if (state !== 'ended') return;
    // A tap leaves the page to go on to where it was going.
    if (this.#isOnlyHolding) return driver.cancel();
    const { x, y } = this[clientVelocity];
    driver.end(this[inOwnView](-x, -y));
  }
}
