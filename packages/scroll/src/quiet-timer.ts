/** Milliseconds without movement after which a wheel, a key or a fling is over; a design choice. */
export const QUIET_TIME = 150;

/** Waits for scrolling to stop. Restart it at every scroll. */
export class QuietTimer {
  #timer?: number;

  /** Calls `didStop` after `delay` milliseconds, unless the timer is restarted or cancelled before. */
  restart(didStop: () => unknown, delay = QUIET_TIME): void {
    this.cancel();
    // On a busy thread the timer can come before a scroll event or a layout that is already due.
    const timer = (this.#timer = setTimeout(
      () => requestAnimationFrame(() => timer === this.#timer && didStop()),
      delay,
    ));
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
