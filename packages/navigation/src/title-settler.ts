import { isKindOf, prefersReducedMotion } from '@uikit-elements/element';
import { INPUT_REACH, QUIET_TIME } from '@uikit-elements/scroll';
import type { TitleScroller } from './title-scrollers.js';

const SCROLL_KEYS = /^(Arrow|Page|Home$|End$| $|Tab$)/;

/** The last input that may scroll. Not each screen's own, or the document would keep them all alive. */
let input: [time: number, cause: 'hand' | 'steps'] | undefined;

const note = (cause: 'hand' | 'steps'): void => void (input = [performance.now(), cause]);

function noteKey({ key }: KeyboardEvent): void {
  if (SCROLL_KEYS.test(key)) note('steps');
}

/**
 * Finishes a scroll that would leave a large title half collapsed, once no hand is on the screen
 * and nothing moves. An offset that script assigns is left as it is.
 */
export class TitleSettler {
  /** What moves the content until it next rests. A hand goes to the nearer end; the others go on. */
  #cause?: 'hand' | 'steps' | 'script';
  /** The elements that fingers, or the mouse, are down on. */
  readonly #held = new Set<EventTarget>();
  #distance = 0;
  #isOnward = false;
  #timer?: number;
  #wait?: () => void;

  constructor(screen: HTMLElement, signal: AbortSignal) {
    const options = { capture: true, passive: true, signal };
    const hold = (target: EventTarget, endings: string[]): void => {
      if (this.#held.has(target)) return;
      this.#held.add(target);
      const letGo = (event: Event): void => {
        if ((event as Partial<TouchEvent>).targetTouches?.length) return;
        for (const type of endings) target.removeEventListener(type, letGo, true);
        this.#held.delete(target);
        this.#wait?.();
      };
      for (const type of endings) target.addEventListener(type, letGo, options);
    };
    // A touch's events go to its first target even after that has left the screen.
    screen.addEventListener(
      'touchstart',
      (event) => hold(event.composedPath()[0]!, ['touchend', 'touchcancel']),
      options,
    );
    screen.addEventListener(
      'mousedown',
      ({ button }) => button || hold(screen.ownerDocument, ['mouseup', 'dragend']),
      options,
    );
    screen.addEventListener('touchmove', () => note('hand'), options);
    screen.addEventListener('wheel', () => note('steps'), options);
    // With nothing focused, keys scroll what was last clicked.
    screen.ownerDocument.addEventListener('keydown', noteKey, true);
    signal.addEventListener('abort', () => this.stop());
  }

  /** Forgets the scroll under way, whose scroller is no longer followed. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = this.#cause = this.#wait = undefined;
  }

  /** Whether the user has caused the present scroll. */
  get isByUser(): boolean {
    return (this.#userCause ?? 'script') !== 'script';
  }

  /** Call it after each scroll. `limit` is the title's height. */
  didScroll(scroller: TitleScroller, limit: number): void {
    const { element, distance } = scroller;
    const isAnimated = isKindOf(element, 'UIScrollView') && element.isScrollAnimating;
    this.#cause = this.#userCause ?? (isAnimated || scroller.isShort ? 'script' : undefined);
    if (distance !== this.#distance) this.#isOnward = distance > this.#distance;
    this.#distance = distance;
    if (this.#cause) this.#waitFor(scroller, limit);
  }

  /** Settles a title that a change of layout may have left half collapsed, open or shut as it was. */
  didMove(scroller: TitleScroller, limit: number, wasCollapsed: boolean): void {
    this.#distance = scroller.distance;
    this.#isOnward = wasCollapsed;
    this.#cause = 'script';
    this.#waitFor(scroller, limit);
  }

  get #userCause(): 'hand' | 'steps' | 'script' | undefined {
    if (this.#held.size) return 'hand';
    return input && performance.now() - input[0] < INPUT_REACH ? input[1] : this.#cause;
  }

  #waitFor(scroller: TitleScroller, limit: number): void {
    this.#wait = () => {
      clearTimeout(this.#timer);
      // On a busy thread the timer can come before a scroll event that is already due.
      const timer = (this.#timer = window.setTimeout(
        () => requestAnimationFrame(() => timer === this.#timer && this.#settle(scroller, limit)),
        QUIET_TIME,
      ));
    };
    this.#wait();
  }

  #settle({ element, distance }: TitleScroller, limit: number): void {
    if (this.#held.size) return;
    const isMoving =
      isKindOf(element, 'UIScrollView') &&
      (element.isDragging || element.isDecelerating || element.isScrollAnimating);
    if (isMoving) return this.#wait?.();
    const collapses = this.#cause === 'hand' ? distance >= limit / 2 : this.#isOnward;
    if (this.#cause !== 'script') input = undefined;
    if (distance < 1 || distance > limit - 1) return this.stop();
    // Not `scrollBy`, which WebKit can ignore if it ends at the top.
    element.scrollTo({
      top: element.scrollTop + (collapses ? limit : 0) - distance,
      behavior: prefersReducedMotion() ? 'instant' : 'smooth',
    });
  }
}
