import assert from 'node:assert/strict';
import { it } from 'node:test';
import { accessibilityFindings, useBrowser } from './support.js';

const url = new URL('../../demos/feed/index.html', import.meta.url).href;
const open = useBrowser();

const untilLogged = (page, ...titles) =>
  page.waitForFunction(
    (expected) =>
      [...document.querySelectorAll('.log li')].map((row) => row.firstChild.data).join() ===
      expected,
    {},
    titles.join(),
  );

it('logs the banners that stay in sight, and not those that are skipped', async (test) => {
  const { page, problems } = await open(test, url, { device: 'phone' });
  await untilLogged(page, 'Offline Maps');
  await page.$eval('.places', (banner) => banner.scrollIntoView());
  await page.waitForSelector('.places.seen');
  assert.equal(await page.$('.summits.seen'), null);
  assert.deepEqual(await accessibilityFindings(page), []);

  await page.$eval('h1', (title) => title.scrollIntoView());
  await page.click('.log button');
  await untilLogged(page, 'Offline Maps');
  assert.deepEqual(problems, []);
});
