import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { atExit } from '../lib/exit.js';
import { findProgram, temporaryDirectory } from '../lib/paths.js';
import { freePort } from '../lib/ports.js';
import { webdriverDriver } from './webdriver-driver.js';

const startTimeoutMs = 60_000;

/** Starts a program that ends, with its children, when this process does. */
function start(name, args, options) {
  const program = findProgram({ names: [name] });
  if (!program) {
    throw new Error(
      `The WebKit tests need ${name}. On Debian: apt-get install webkit2gtk-driver xvfb`,
    );
  }
  const child = spawn(program, args, { stdio: 'ignore', detached: true, ...options });
  child.unref();
  atExit(() => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
  });
  return child;
}

/** Starts an X server on a display number that it finds free. */
async function startDisplay() {
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1600x1200x24'];
  const server = start('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data', {
    signal: AbortSignal.timeout(startTimeoutMs),
  });
  return `:${String(number).trim()}`;
}

async function startWebDriver() {
  const home = temporaryDirectory();
  const env = {
    ...process.env,
    DISPLAY: await startDisplay(),
    GDK_BACKEND: 'x11',
    XDG_CACHE_HOME: home,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
  };
  const port = await freePort();
  start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], { env });
  const deadline = Date.now() + startTimeoutMs;
  while (!(await fetch(`http://127.0.0.1:${port}/status`).catch(() => null))) {
    if (Date.now() > deadline) throw new Error('WebKitWebDriver did not start.');
    await sleep(50);
  }
  return port;
}

/** WebKitGTK's MiniBrowser on a display and a port of its own. */
export async function webkit() {
  const launcher = webdriverLauncher({
    hostname: '127.0.0.1',
    port: await startWebDriver(),
    path: '/',
    capabilities: { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true },
  });
  // The launcher asks for the title once a minute, to keep a hosted browser awake. If that meets a
  // navigation, WebKitWebDriver never answers the navigation, and the run is lost.
  launcher.setupHeartbeat = () => undefined;
  const driver = webdriverDriver({
    perform: (actions) => launcher.driver.performActions(actions),
    screenshot: () => launcher.driver.takeScreenshot(),
    async resize({ width, height }) {
      const [extraWidth, extraHeight] = await launcher.driver.executeScript(
        'return [outerWidth - innerWidth, outerHeight - innerHeight]',
        [],
      );
      await launcher.driver.setWindowRect(null, null, width + extraWidth, height + extraHeight);
    },
  });
  return { launcher, driver: () => driver };
}
