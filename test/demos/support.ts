import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { after, before } from 'node:test';
import { launchChromium, openPage } from '../../scripts/lib/chromium.js';

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');

/** Starts a browser for the file's tests, and returns a function that opens a page for one. */
export function useBrowser() {
  let browser;
  before(async () => {
    browser = await launchChromium();
  });
  after(() => browser.close());
  return async (test, url, options) => {
    // Chromium logs a CSP violation as a console error, so it is among the problems.
    const opened = await openPage(browser, url, options);
    test.after(() => opened.page.close());
    return opened;
  };
}

/** What axe-core finds wrong with the page as it stands. */
export async function accessibilityFindings(page) {
  await page.evaluate(axeSource);
  // Preloading fetches the stylesheets, which the pages' policy forbids.
  const { violations } = await page.evaluate('axe.run({ preload: false })');
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}
