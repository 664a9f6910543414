import { chromeLauncher } from '@web/test-runner-chrome';
import { chromiumOptions } from '../lib/chromium.js';
import { atExit } from '../lib/exit.js';
import { findProgram, windowsPlaces } from '../lib/paths.js';
import { devtoolsDriver } from './devtools-driver.js';
import { webdriverDriver } from './webdriver-driver.js';

const repeatableTouchScrolling = [
  // Chromium fits a drag to its frames, which leaves the compositor a chance fraction of a pixel.
  // That outlives a scroll by script: a scroller put at its end then swallows the next drag.
  '--disable-features=ResamplingScrollEvents',
  // As on a phone, the compositor has every scroller. Otherwise Chromium ignores the first drag of
  // a nested scroller that has replaced one like it.
  '--enable-prefer-compositing-to-lcd-text',
];

function puppeteerLauncher(launchOptions) {
  const launcher = chromeLauncher({ launchOptions });
  // When a run is interrupted, Puppeteer ends only some of several browsers.
  atExit(() => launcher.browser?.process().kill('SIGKILL'));
  return launcher;
}

function chromium() {
  const options = chromiumOptions();
  const args = [...options.args, ...repeatableTouchScrolling];
  const launcher = puppeteerLauncher({ ...options, args });
  // A new tab for each file. Once a page that listens for pointers has left a tab, Chromium sends
  // no injected touch to the next one that does.
  const startSession = launcher.startSession.bind(launcher);
  launcher.startSession = async (sessionId, url) => {
    const used = launcher.inactivePages.splice(0);
    await startSession(sessionId, url);
    for (const { puppeteerPage } of used) void puppeteerPage.close().catch(() => {});
  };
  const drivers = new WeakMap();
  return {
    launcher,
    driver(sessionId) {
      const page = launcher.getPage(sessionId);
      if (!drivers.has(page)) drivers.set(page, devtoolsDriver(page));
      return drivers.get(page);
    },
  };
}

function firefox() {
  const executablePath = findProgram({
    setting: 'FIREFOX_PATH',
    names: ['firefox', 'firefox-esr'],
    places: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      ...windowsPlaces('Mozilla Firefox/firefox.exe'),
    ],
  });
  if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
  const launcher = puppeteerLauncher({
    browser: 'firefox',
    executablePath,
    args: [],
    timeout: 120_000,
    // Without this, a release build ignores services.settings.server.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: {
      'dom.w3c_touch_events.enabled': 1,
      // The rest keeps Firefox on loopback.
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'dom.push.connection.enabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'services.settings.server': 'data:,#remote-settings-dummy/v1',
    },
  });
  return {
    launcher,
    driver(sessionId) {
      const page = launcher.getPage(sessionId);
      return webdriverDriver({
        // Puppeteer's public input methods cost a round trip for each event.
        perform: (actions) => page.mainFrame().browsingContext.performActions(actions),
        resize: ({ width, height }) => page.setViewport({ width, height }),
        screenshot: () => page.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
      });
    },
  };
}

/**
 * `launch` makes `{ launcher, driver(sessionId) }`: one browser, and its source of input. Tests
 * mostly wait on real time, so `perCore` browsers share a core, and keep it about two-thirds busy.
 */
export const engines = {
  chromium: { name: 'Chromium', perCore: 3, launch: chromium },
  firefox: { name: 'Firefox', perCore: 2, launch: firefox },
  // Imported on demand, since WebdriverIO takes seconds to load.
  webkit: {
    name: 'WebKit',
    perCore: 2,
    launch: async () => (await import('./webkit.js')).webkit(),
  },
};
