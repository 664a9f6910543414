// This runs in Node for Chromium's driver, and in the page for WebKit's touches.

/**
 * Makes a player that hands each step to `dispatch` with the time that the steps describe, not the
 * time at which it is sent. A gesture then has the same velocity however slow the machine is. That
 * clock is set to `now()` whenever a gesture starts, and never runs ahead of it.
 */
export function gesturePlayer(now, dispatch) {
  let clock = 0;
  return async ({ steps, startsGesture }) => {
    if (startsGesture) clock = Math.max(clock, now());
    for (const step of steps) {
      clock += step.after;
      // A hold also passes in real time, for the page's timers.
      const wait = step.type === 'hold' ? step.after : clock - now();
      if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
      if (step.type !== 'hold') await dispatch(step, clock);
    }
  };
}
