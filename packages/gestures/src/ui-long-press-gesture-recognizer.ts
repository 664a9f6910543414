import { countType, defineProperties, lengthType, setStyles } from '@uikit-elements/element';
import { elementOf, type TargetAction, type UIView } from '@uikit-elements/view';
import { claimsDrag, fingersNeeded, latestTouches, prepareView, touchState } from './symbols.js';
import { travelOf } from './taps.js';
import type { UIEvent } from './ui-event.js';
import { UIGestureRecognizer, oneOrMoreType } from './ui-gesture-recognizer.js';
import type { UITouch } from './ui-touch.js';

/** Milliseconds. `setTimeout` takes a longer delay for none at all. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Recognizes a press that is held, and follows the drag after it. Until then the page can scroll. */
export class UILongPressGestureRecognizer extends UIGestureRecognizer {
  #timer?: ReturnType<typeof setTimeout>;
  #refusing?: AbortController;
  /** True once the time is up, even while the state is held back for another recognizer. */
  #isHeld = false;

  /** The seconds for which the fingers must stay down. */
  declare minimumPressDuration: number;
  /** The pixels that they may wander in that time. */
  declare allowableMovement: number;
  /** The fingers that it takes. */
  declare numberOfTouchesRequired: number;
  /** The taps that must come before the press. */
  declare numberOfTapsRequired: number;

  static {
    // The initial values are those that UIKit documents.
    defineProperties<UILongPressGestureRecognizer>(this, {
      minimumPressDuration: { type: lengthType, initial: 0.5 },
      allowableMovement: { type: lengthType, initial: 10 },
      numberOfTouchesRequired: { type: oneOrMoreType, initial: 1 },
      numberOfTapsRequired: { type: countType, initial: 0 },
    });
  }

  // This constructor only gives the action's sender its type.
  constructor(options?: TargetAction<UILongPressGestureRecognizer>) {
    super(options);
  }

  override touchesBegan(touches: ReadonlySet<UITouch>, _event: UIEvent): void {
    const extra = this.numberOfTouches - this.numberOfTouchesRequired;
    for (const touch of touches) {
      if (this.#isHeld) this.ignore(touch);
      else if (extra > 0 || touch.tapCount <= this.numberOfTapsRequired) this.state = 'failed';
      else if (!extra) this.#wait(touch);
    }
  }

  override touchesMoved(_touches: ReadonlySet<UITouch>, _event: UIEvent): void {
    if (this.#isHeld) this.state = 'changed';
    else if (this[latestTouches].some((touch) => travelOf(touch) > this.allowableMovement)) {
      this.state = 'failed';
    }
  }

  override touchesEnded(_touches: ReadonlySet<UITouch>, _event: UIEvent): void {
    this.state = this.#isHeld ? 'ended' : 'failed';
  }

  override reset(): void {
    clearTimeout(this.#timer);
    this.#refusing?.abort();
    this.#isHeld = false;
  }

  /** @internal Overridden to get the listener that keeps the drag once the press is recognized. */
  override [claimsDrag](): boolean {
    return this.#isHeld;
  }

  /** @internal */
  override get [fingersNeeded](): number {
    return this.numberOfTouchesRequired;
  }

  /** @internal Safari on iOS shows its callout and selects text with no event to refuse. */
  override [prepareView](view: UIView, signal: AbortSignal): void {
    if (!globalThis.CSS?.supports('-webkit-touch-callout', 'none')) return;
    const set = (value: string | null): void =>
      setStyles(elementOf(view), { '-webkit-touch-callout': value, '-webkit-user-select': value });
    set('none');
    signal.addEventListener('abort', () => set(null));
  }

  #wait(touch: UITouch): void {
    const begin = (): void => {
      this.#isHeld = true;
      this.state = 'began';
    };
    const delay = Math.min(this.minimumPressDuration * 1000, LONGEST_DELAY);
    if (delay) this.#timer = setTimeout(begin, delay);
    else begin();
    if (touch.type === 'indirectPointer') return;
    // Chrome on Android has a long press of its own, which may come sooner than this one.
    const { signal } = (this.#refusing = new AbortController());
    const refuse = (event: Event): unknown => this.state !== 'failed' && event.preventDefault();
    for (const type of ['contextmenu', 'selectstart', 'dragstart']) {
      touch[touchState].target.ownerDocument.addEventListener(type, refuse, {
        capture: true,
        signal,
      });
    }
  }
}
