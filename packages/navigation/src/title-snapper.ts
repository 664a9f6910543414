import { isKindOf, prefersReducedMotion } from '@uikit-elements/element';
import { INPUT_REACH, QuietTimer } from '@uikit-elements/scroll';
import type { TitleScroller } from './title-scrollers.js';

const SCROLL_KEYS = /^(Arrow|Page|Home$|End$| $|Tab$)/;

/** The last input that may scroll. It is shared, or the document's listeners would keep screens alive. */
let input: [time: number, cause: 'drag' | 'steps'] | undefined;

const note = (cause: 'drag' | 'steps'): void => void (input = [performance.now(), cause]);

function noteKey({ key }: KeyboardEvent): void {
  if (SCROLL_KEYS.test(key)) note('steps');
}

/**
 * Finishes a scroll that would leave a large title half collapsed, once nothing is pressed
 * and nothing moves. An offset that script assigns is left as it is.
 */
export class TitleSnapper {
  /** What is scrolling the content. After a drag the title goes to the nearer end, else onward. */
  #cause?: 'drag' | 'steps' | 'script';
  /** The elements that fingers, or the mouse, are down on. */
  readonly #pressed = new Set<EventTarget>();
  #distance = 0;
  #isOnward = false;
  readonly #timer = new QuietTimer();
  #wait?: () => void;

  constructor(screen: HTMLElement, signal: AbortSignal) {
    const options = { capture: true, passive: true, signal };
    const hold = (target: EventTarget, endings: string[]): void => {
      if (this.#pressed.has(target)) return;
      this.#pressed.add(target);
      const didRelease = (event: Event): void => {
        if ((event as Partial<TouchEvent>).targetTouches?.length) return;
        for (const type of endings) target.removeEventListener(type, didRelease, true);
        this.#pressed.delete(target);
        this.#wait?.();
      };
      for (const type of endings) target.addEventListener(type, didRelease, options);
    };
    // A touch's events go to its first target even after that has left the screen.
    const didTouch = (event: Event): void =>
      hold(event.composedPath()[0]!, ['touchend', 'touchcancel']);
    const didPress = ({ button }: MouseEvent): unknown =>
      button || hold(screen.ownerDocument, ['mouseup', 'dragend']);
    screen.addEventListener('touchstart', didTouch, options);
    screen.addEventListener('mousedown', didPress, options);
    screen.addEventListener('touchmove', () => note('drag'), options);
    screen.addEventListener('wheel', () => note('steps'), options);
    // With nothing focused, keys scroll what was last clicked.
    screen.ownerDocument.addEventListener('keydown', noteKey, true);
    signal.addEventListener('abort', () => this.stop());
  }

  /** Forgets the scroll under way, whose scroller is no longer followed. */
  stop(): void {
    this.#timer.cancel();
    this.#cause = this.#wait = undefined;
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

  get #userCause(): 'drag' | 'steps' | 'script' | undefined {
    if (this.#pressed.size) return 'drag';
    return input && performance.now() - input[0] < INPUT_REACH ? input[1] : this.#cause;
  }

  #waitFor(scroller: TitleScroller, limit: number): void {
    this.#wait = () => this.#timer.restart(() => this.#snap(scroller, limit));
    this.#wait();
  }

  #snap({ element, distance }: TitleScroller, limit: number): void {
    if (this.#pressed.size) return;
    const isMoving =
      isKindOf(element, 'UIScrollView') &&
      (element.isDragging || element.isDecelerating || element.isScrollAnimating);
    if (isMoving) return this.#wait?.();
    const collapses = this.#cause === 'drag' ? distance >= limit / 2 : this.#isOnward;
    if (this.#cause !== 'script') input = undefined;
    if (distance < 1 || distance > limit - 1) return this.stop();
    // WebKit can ignore a `scrollBy` that ends at the top, so this is a `scrollTo`.
    element.scrollTo({
      top: element.scrollTop + (collapses ? limit : 0) - distance,
      behavior: prefersReducedMotion() ? 'instant' : 'smooth',
    });
  }
}
