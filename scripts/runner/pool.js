import { availableParallelism } from 'node:os';

/** With more browsers than this, a run only waits for its longest file. */
const MOST_BROWSERS = 12;

/** How many browsers to run side by side: `BROWSERS`, or what suits the machine. */
export function poolSize(perCore, { BROWSERS } = process.env) {
  if (!BROWSERS) return Math.min(perCore * availableParallelism(), MOST_BROWSERS);
  if (/^[1-9]\d*$/.test(BROWSERS)) return Number(BROWSERS);
  throw new RangeError(`BROWSERS is "${BROWSERS}". Give a whole number from 1, or unset it.`);
}

/**
 * Joins up to `size` browsers into one launcher for the runner, each with one test file at a time.
 * Tabs of one browser would not do, since focus and input need the foreground.
 *
 * `launch` makes a `{ launcher, driver(sessionId) }`, as those of engines.js do.
 */
export function browserPool({ name, size, launch }) {
  const launchers = [];
  const idle = [];
  const busy = new Map();
  let initialization;

  async function addBrowser() {
    const browser = await launch();
    launchers.push(browser.launcher);
    await browser.launcher.initialize(...initialization);
    return browser;
  }

  return {
    driver: (sessionId) => busy.get(sessionId).driver(sessionId),
    launcher: {
      name,
      type: 'pool',
      concurrency: size,
      async initialize(...args) {
        initialization = args;
        // If the browser is not installed, this fails the run once, rather than once for each file.
        idle.push(await addBrowser());
      },
      async startSession(sessionId, url) {
        const browser = idle.pop() ?? (await addBrowser());
        busy.set(sessionId, browser);
        await browser.launcher.startSession(sessionId, url);
      },
      async stopSession(sessionId) {
        const browser = busy.get(sessionId);
        busy.delete(sessionId);
        // If this throws, the page has crashed, and its browser gets no further file.
        const result = await browser.launcher.stopSession(sessionId);
        idle.push(browser);
        return result;
      },
      isActive: (sessionId) => busy.get(sessionId)?.launcher.isActive(sessionId) ?? false,
      getBrowserUrl: (sessionId) => busy.get(sessionId).launcher.getBrowserUrl(sessionId),
      stop: () => Promise.all(launchers.map((launcher) => launcher.stop())),
    },
  };
}
