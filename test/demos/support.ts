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

/** Runs in the page. Text that is fading has a contrast that it will not keep, so nothing may move. */
const AUDIT_AT_REST = `(async () => {
  let hasMoved;
  for (const type of ['scroll', 'transitionrun', 'animationstart']) {
    addEventListener(type, () => (hasMoved = true), true);
  }
  const isPassing = ({ playState, effect }) =>
    playState === 'running' && effect.getComputedTiming().endTime < Infinity;
  const isStill = async () => {
    await new Promise(requestAnimationFrame);
    return !hasMoved && !document.getAnimations().some(isPassing);
  };
  for (;;) {
    hasMoved = false;
    if (!(await isStill())) continue;
    // Preloading fetches the stylesheets, which the pages' policy forbids.
    const results = await axe.run({ preload: false });
    if (await isStill()) return results;
  }
})()`;

/** What axe-core finds wrong with the page, once it has come to rest. */
export async function accessibilityFindings(page) {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate(AUDIT_AT_REST);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}
