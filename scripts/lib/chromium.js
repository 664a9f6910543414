import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { findProgram, temporaryDirectory, windowsPlaces } from './paths.js';

const args = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // A horizontal swipe that nothing consumes would otherwise go back in history.
  '--disable-features=OverscrollHistoryNavigation,TouchpadOverscrollHistoryNavigation',
  // Even headless, Chromium spends seconds rendering parts of its own toolbar.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** The installed Chromium or Chrome, or undefined where the bundled one is to be used. */
export function findChromium(env = process.env) {
  if (env.CHROME_PATH === 'bundled') return undefined;
  return findProgram(
    {
      setting: 'CHROME_PATH',
      names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
      places: [
        '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
        '/Applications/Chromium.app/Contents/MacOS/Chromium',
        ...windowsPlaces('Google/Chrome/Application/chrome.exe', env),
        ...windowsPlaces('Chromium/Application/chrome.exe', env),
        ...windowsPlaces('Microsoft/Edge/Application/msedge.exe', env),
      ],
    },
    env,
  );
}

/**
 * Unpacks the headless shell in @sparticuz/chromium, with the libraries and fonts that a bare
 * machine lacks. The package's own unpacker would reuse any file named `chromium` in the shared
 * temporary directory, whatever it is.
 */
function unpackBundledChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH to it.');
  }
  const main = createRequire(import.meta.url).resolve('@sparticuz/chromium');
  const archives = join(dirname(main), '../../bin');
  const unpack = (name) => brotliDecompressSync(readFileSync(join(archives, `${name}.br`)));
  const directory = temporaryDirectory();
  const executablePath = join(directory, 'chromium');
  writeFileSync(executablePath, unpack('chromium'), { mode: 0o755 });
  for (const archive of ['al2023.tar', 'swiftshader.tar', 'fonts.tar']) {
    execFileSync('tar', ['-xf', '-', '-C', directory], { input: unpack(archive) });
  }
  writeFileSync(
    join(directory, 'fonts.conf'),
    `<fontconfig><dir>/usr/share/fonts</dir><dir>${directory}/fonts</dir>` +
      `<cachedir>${directory}/font-cache</cachedir></fontconfig>`,
  );
  return {
    executablePath,
    headless: 'shell',
    env: { ...process.env, LD_LIBRARY_PATH: join(directory, 'lib'), FONTCONFIG_PATH: directory },
  };
}

let bundled;

/** Puppeteer's launch options for a headless Chromium that reaches loopback only. */
export function chromiumOptions() {
  const executablePath = findChromium();
  return {
    args,
    timeout: 120_000,
    ...(executablePath ? { executablePath } : (bundled ??= unpackBundledChromium())),
  };
}

/** Starts Chromium. The caller closes it. */
export function launchChromium() {
  return puppeteer.launch(chromiumOptions());
}

/** Puppeteer viewports. The phone has the screen of an iPhone 15. */
export const devices = {
  phone: { width: 393, height: 852, deviceScaleFactor: 2, isMobile: true, hasTouch: true },
  desktop: { width: 1280, height: 900 },
};

/** Opens `url` in a new tab. `problems` fills with its uncaught errors, warnings and errors. */
export async function openPage(browser, url, { device = 'desktop', dark = false } = {}) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(`uncaught: ${error.message}`));
  page.on('console', (message) => {
    if (['warn', 'error'].includes(message.type())) {
      problems.push(`${message.type()}: ${message.text()}`);
    }
  });
  await page.setViewport(devices[device]);
  await page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: dark ? 'dark' : 'light' },
  ]);
  await page.goto(url);
  return { page, problems };
}
