import { setTimeout as sleep } from 'node:timers/promises';

const touchTypes = { down: 'touchStart', move: 'touchMove', up: 'touchEnd', cancel: 'touchCancel' };
const mouseTypes = { down: 'mousePressed', move: 'mouseMoved', up: 'mouseReleased' };
const buttonBits = { left: 1, right: 2, middle: 4 };

/**
 * Gives Chromium input over the DevTools protocol.
 *
 * Events carry the time that their steps describe, not the time at which they were sent, so a
 * gesture has the same velocity however slow the machine is. That clock is set to the real one
 * whenever a gesture starts, and never runs ahead of it.
 */
export async function devtoolsDriver(page) {
  const session = await page.createCDPSession();
  let clock = 0;

  function dispatch({ device, type, x, y, id, button, count, deltaX, deltaY }) {
    const timestamp = clock / 1000;
    if (device === 'touch') {
      const touchPoints = type === 'cancel' ? [] : [{ x, y, id }];
      return session.send('Input.dispatchTouchEvent', {
        type: touchTypes[type],
        touchPoints,
        timestamp,
      });
    }
    const details =
      device === 'wheel'
        ? { type: 'mouseWheel', deltaX, deltaY }
        : {
            type: mouseTypes[type],
            button: button ?? 'none',
            buttons: button && type !== 'up' ? buttonBits[button] : 0,
            clickCount: type === 'move' ? 0 : count,
          };
    return session.send('Input.dispatchMouseEvent', { x, y, timestamp, ...details });
  }

  return {
    async play({ steps, startsGesture }) {
      if (startsGesture) clock = Math.max(clock, Date.now());
      for (const step of steps) {
        clock += step.after;
        // A hold also passes in real time, for the page's timers.
        const wait = step.type === 'hold' ? step.after : clock - Date.now();
        if (wait > 0) await sleep(wait);
        if (step.type !== 'hold') await dispatch(step);
      }
    },
    async press({ keys }) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    type: ({ text }) => page.keyboard.type(text),
    resize: ({ width, height, mobile = false }) =>
      Promise.all([
        session.send('Emulation.setDeviceMetricsOverride', {
          width,
          height,
          mobile,
          deviceScaleFactor: 1,
        }),
        session.send('Emulation.setTouchEmulationEnabled', { enabled: mobile, maxTouchPoints: 5 }),
      ]),
    screenshot: async () => (await session.send('Page.captureScreenshot')).data,
    devtools: ({ method, params }) => session.send(method, params),
  };
}
