import assert from 'node:assert/strict';
import { it } from 'node:test';
import { accessibilityFindings, useBrowser } from './support.js';

const url = new URL('../../demos/photos/index.html', import.meta.url).href;
const open = useBrowser();

it('zooms on a double click, and unzooms a photo that is left', async (test) => {
  const { page, problems } = await open(test, url, { device: 'desktop' });
  const untilScale = (scale) =>
    page.waitForFunction(
      (expected) => Math.abs(document.querySelector('ui-scroll-view').zoomScale - expected) < 1e-6,
      {},
      scale,
    );
  await page.click('ui-scroll-view', { count: 2 });
  await untilScale(3);
  assert.deepEqual(await accessibilityFindings(page), []);

  await page.click('.strip button:nth-child(2)');
  await untilScale(1);
  assert.equal(await page.$eval('h1', (title) => title.textContent), 'Morning Fog');
  assert.deepEqual(problems, []);
});
