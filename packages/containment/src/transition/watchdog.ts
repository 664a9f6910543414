import { warn } from '@uikit-elements/element';

/** Seconds past its stated duration after which a transition is ended by force; a design choice. */
const GRACE = 2;

/** Ends a transition that user code has left hanging, so that its container does not freeze. */
export class Watchdog {
  readonly #hasAnimator: boolean;
  readonly #end: () => void;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(hasAnimator: boolean, end: () => void) {
    this.#hasAnimator = hasAnimator;
    this.#end = end;
  }

  /** Allows `seconds` for the transition's end, or for an interaction's first move. */
  watch(seconds: number, isInteractive: boolean): void {
    this.stop();
    const giveUp = (): void => {
      // A page in the background gets no animation events, which is no fault of the animator's.
      if (this.#hasAnimator && !document.hidden) {
        warn(
          isInteractive
            ? 'An interactive transition was ended, as nothing drove it. Return an interaction controller only during a gesture.'
            : 'A transition was ended for its animator, which must call completeTransition.',
        );
      }
      this.#end();
    };
    this.#timer = setTimeout(giveUp, (seconds + GRACE) * 1000);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
