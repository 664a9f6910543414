/** Milliseconds without movement after which a wheel, a key or a fling is over; a design choice. */
export const QUIET_TIME = 150;

/** Waits for scrolling to stop. Restart it at every scroll. */
export class QuietTimer {
  #timer?: number;

  /** Calls `didStop` after `QUIET_TIME`, unless the timer is restarted or cancelled before. */
  restart(didStop: () => unknown): void {
    this.cancel();
    // On a busy thread the timer can come before a scroll event that is already due.
    const timer = (this.#timer = setTimeout(
      () => requestAnimationFrame(() => timer === this.#timer && didStop()),
      QUIET_TIME,
    ));
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
