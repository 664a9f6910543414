import type { UIViewInit } from '@uikit-elements/view';
import {
  UITapGestureRecognizer,
  isWithheld,
  suppressEvent,
  touchState,
  touchesBehind,
  type UIEvent,
  type UIGestureRecognizer,
  type UITouch,
} from '@uikit-elements/gestures';
import { isWithin } from './touch-queries.js';
import { FormControl } from './form-control.js';
import { controlStateDidChange, sendControlEvent, touchDidEnd } from './symbols.js';
import type { UIControlEvent } from './ui-control.js';

/** @internal Called before a click's listeners. What it returns is called after them. */
export const activate = Symbol();
/** @internal Whether a touch that lifted is a click. */
export const endsInClick = Symbol();

/** Client pixels and seconds within which every browser takes a finger for a tap. Ours. */
const SURE_TAP_DISTANCE = 3;
const SURE_TAP_DURATION = 0.3;

/** Calls back once an event has been to all its listeners, where a default action would run. */
function afterDispatch(event: Event, callback: () => void): void {
  const path = event.composedPath();
  const waiting = new AbortController();
  const finish = (): void => {
    if (waiting.signal.aborted) return;
    waiting.abort();
    callback();
  };
  for (const target of path) {
    const isLast = target === path.at(-1) || !event.bubbles;
    target.addEventListener(
      event.type,
      (received) => received === event && (isLast || event.cancelBubble) && finish(),
      {
        signal: waiting.signal,
      },
    );
  }
  // The timer covers `stopImmediatePropagation`, which skips the listeners above.
  setTimeout(finish);
}

/** A control that acts on a DOM `click`, whether from a touch, a key, a label or a script. */
export abstract class ClickableControl extends FormControl {
  #hasStrayed = false;
  /** By its `pointerdown`, whether a touch that the control followed ended as a click. */
  #outcomes?: WeakMap<Event, boolean>;
  #isClickingForTouch = false;
  #isSpaceDown = false;

  constructor(init?: UIViewInit) {
    super(init);
    this.addEventListener('click', (event) => this.#onClick(event), true);
    this.addEventListener('pointerdown', () => (this.#hasStrayed = false));
    for (const type of ['keydown', 'keyup', 'blur']) {
      this.addEventListener(type, (event) => this.#onSpace(event as KeyboardEvent));
    }
  }

  /** Clicks the control. */
  override performPrimaryAction(): void {
    this.click();
  }

  /** As in UIKit, a single tap is the control's, and not that of a recognizer on a view around it. */
  override gestureRecognizerShouldBegin(recognizer: UIGestureRecognizer): boolean {
    const isSingleTap =
      recognizer instanceof UITapGestureRecognizer &&
      recognizer.numberOfTapsRequired * recognizer.numberOfTouchesRequired === 1;
    return !isSingleTap || recognizer.view === this;
  }

  override continueTracking(touch: UITouch, _event?: UIEvent): boolean {
    const { start, point } = touch[touchState];
    this.#hasStrayed ||= Math.hypot(point.x - start.x, point.y - start.y) > SURE_TAP_DISTANCE;
    return true;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#setSpaceDown(false);
  }

  /** @internal A control that is disabled hears of neither the key's release nor a `blur`. */
  override [controlStateDidChange](): void {
    if (!this.isEnabled) this.#setSpaceDown(false);
    super[controlStateDidChange]();
  }

  /** @internal The browser clicks only for a clean tap; UIKit for any touch that ends inside. */
  override [touchDidEnd](touch: UITouch, event?: UIControlEvent): void {
    const state = touch[touchState];
    const didLift = event === 'touchUpInside' || event === 'touchUpOutside';
    const isClick = didLift && this[endsInClick](event === 'touchUpInside');
    (this.#outcomes ??= new WeakMap()).set(state.down, isClick);
    if (!isClick || this.#willBrowserClick(touch)) return;
    // A mouse that is released beside a control clicks an ancestor, which would so hear two clicks.
    state.isClickDropped = true;
    this.#isClickingForTouch = true;
    this.click();
    this.#isClickingForTouch = false;
  }

  /** @internal */
  [endsInClick](isInside: boolean): boolean {
    return isInside;
  }

  /** @internal */
  abstract [activate](click: MouseEvent): () => void;

  #willBrowserClick(touch: UITouch): boolean {
    const { down, hasClicked } = touch[touchState];
    // A recognizer can hold the end of a touch back until after the browser has clicked for it.
    if (hasClicked || !this.isConnected) return false;
    return touch.type === 'indirectPointer'
      ? isWithin(this, touch, 0)
      : !this.#hasStrayed && touch.timestamp - down.timeStamp / 1000 < SURE_TAP_DURATION;
  }

  #onClick(event: MouseEvent): void {
    const [touch] = touchesBehind(event);
    const outcome = touch && this.#outcomes?.get(touch[touchState].down);
    if (outcome === undefined ? isWithheld(event) : !outcome) return suppressEvent(event);
    if (!this.isEnabled) return;
    const isFromTouch = outcome || this.#isClickingForTouch || this.isTracking;
    const finish = this[activate](event);
    afterDispatch(event, () => {
      // As with VoiceOver on iOS, a key or a screen reader sends `touchUpInside` too.
      if (!isFromTouch && !event.defaultPrevented) this[sendControlEvent]('touchUpInside', event);
      finish();
      // Firefox has a label around the control click it a second time.
      if (this.closest('label')) event.preventDefault();
    });
  }

  #onSpace(event: KeyboardEvent): void {
    const { type, key } = event;
    if (event.target !== this || (type !== 'blur' && key !== ' ')) return;
    const wasDown = this.#isSpaceDown;
    this.#setSpaceDown(type === 'keydown' && !event.defaultPrevented);
    if (type === 'keydown') event.preventDefault();
    if (type === 'keyup' && wasDown) this.click();
  }

  #setSpaceDown(isDown: boolean): void {
    if (isDown === this.#isSpaceDown) return;
    this.#isSpaceDown = isDown;
    this.isHighlighted = isDown;
  }
}
