import { gesturePlayer } from './gesture-player.js';

const touchTypes = { down: 'touchStart', move: 'touchMove', up: 'touchEnd', cancel: 'touchCancel' };
const mouseTypes = { down: 'mousePressed', move: 'mouseMoved', up: 'mouseReleased' };
const buttonBits = { left: 1, right: 2, middle: 4 };

/** Gives Chromium input over the DevTools protocol, which lets each event carry its own time. */
export async function devtoolsDriver(page) {
  const session = await page.createCDPSession();

  function dispatch({ device, type, x, y, id, button, count, deltaX, deltaY }, time) {
    const timestamp = time / 1000;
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
    play: gesturePlayer(Date.now, dispatch),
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
