import { defineProperties, isKindOf } from '@uikit-elements/element';
import { UIResponder, type TargetAction } from '@uikit-elements/view';
import { prevents } from './relations.js';
import { isFollowing, latestTouches, needsIdleDrags, touchState, willAddTouch } from './symbols.js';
import { TAP_INTERVAL, TAP_MOVEMENT, followsTap, travelOf } from './taps.js';
import type { UIEvent } from './ui-event.js';
import { UIGestureRecognizer, oneOrMoreType } from './ui-gesture-recognizer.js';
import { isDown, type UITouch } from './ui-touch.js';

/** A page control, or a button that one of our elements draws itself, such as a tab. */
const isBuiltInButton = (element: Element): boolean =>
  isKindOf(element, 'UIPageControl') ||
  (element.matches('button[part]') &&
    (element.getRootNode() as ShadowRoot).host instanceof UIResponder);

/** Recognizes one or more taps. It never keeps the page from scrolling. */
export class UITapGestureRecognizer extends UIGestureRecognizer {
  /** The taps so far, with the one that is still down. */
  #taps = 0;
  /** The fingers of the latest tap. */
  #fingers: UITouch[] = [];
  #timer?: ReturnType<typeof setTimeout>;

  /** The taps that it takes. */
  declare numberOfTapsRequired: number;
  /** The fingers that each tap takes. */
  declare numberOfTouchesRequired: number;

  static {
    const count = { type: oneOrMoreType, initial: 1 };
    defineProperties<UITapGestureRecognizer>(this, {
      numberOfTapsRequired: count,
      numberOfTouchesRequired: count,
    });
  }

  // This constructor only gives the action's sender its type.
  constructor(options?: TargetAction<UITapGestureRecognizer>) {
    super(options);
  }

  /** The fingers of the latest tap, lifted or not. */
  override get numberOfTouches(): number {
    return this.#fingers.length;
  }

  override touchesBegan(touches: ReadonlySet<UITouch>, _event: UIEvent): void {
    clearTimeout(this.#timer);
    if (!this.#fingers.some(isDown)) {
      this.#fingers = [];
      this.#taps++;
    }
    if (this.#fingers.push(...touches) > this.numberOfTouchesRequired) this.state = 'failed';
  }

  override touchesMoved(touches: ReadonlySet<UITouch>, _event: UIEvent): void {
    if ([...touches].some((touch) => travelOf(touch) >= TAP_MOVEMENT)) this.state = 'failed';
  }

  override touchesEnded(touches: ReadonlySet<UITouch>, _event: UIEvent): void {
    if (this.#fingers.some(isDown)) return;
    if (
      this.#fingers.length < this.numberOfTouchesRequired ||
      [...touches].some((touch) => this.#belongsToLongerRun(touch) || this.#belongsToControl(touch))
    ) {
      this.state = 'failed';
    } else if (this.#taps >= this.numberOfTapsRequired) {
      this.state = 'ended';
    } else {
      this.#timer = setTimeout(() => (this.state = 'failed'), TAP_INTERVAL * 1000);
    }
  }

  override reset(): void {
    clearTimeout(this.#timer);
    this.#taps = 0;
    this.#fingers = [];
  }

  /** A tap never fails a recognizer that needs more taps. */
  override canPrevent(other: UIGestureRecognizer): boolean {
    return !(#taps in other && other.numberOfTapsRequired > this.numberOfTapsRequired);
  }

  /** @internal A drag only fails a tap. */
  override get [needsIdleDrags](): boolean {
    return false;
  }

  /** @internal */
  override get [latestTouches](): UITouch[] {
    return this.#fingers;
  }

  /** @internal A touch that is too late or too far for this run of taps starts the next. */
  override [willAddTouch](touch: UITouch): void {
    const fingers = this.#fingers;
    if (fingers.length && !fingers.some((tap) => isDown(tap) || followsTap(touch, tap))) {
      this.state = 'failed';
    }
  }

  /** As in UIKit, a single tap on a field or a button is not for the views around it. */
  #belongsToControl(touch: UITouch): boolean {
    const { view } = touch;
    if (this.numberOfTapsRequired * this.numberOfTouchesRequired > 1) return false;
    if (view !== this.view && touch.path.some(isBuiltInButton)) return true;
    // A text field or a text view counts with its padding.
    return isKindOf(view, 'UITextField') || isKindOf(view, 'UITextView')
      ? view !== this.view && !!view.querySelector(':read-write')
      : touch[touchState].target.matches('input:read-write, textarea:read-write');
  }

  /** The second tap of a double tap is not a single tap too, whichever was added first. */
  #belongsToLongerRun(touch: UITouch): boolean {
    return touch[touchState].recognizers.some(
      (other) =>
        #taps in other &&
        other.#taps > this.#taps &&
        other[isFollowing](touch) &&
        prevents(other, this),
    );
  }
}
