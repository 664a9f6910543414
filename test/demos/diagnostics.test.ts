import assert from 'node:assert/strict';
import { it } from 'node:test';
import { useBrowser } from './support.js';

const url = new URL('../../demos/diagnostics/index.html', import.meta.url).href;
const open = useBrowser();

const setKeyboard = (page, height) =>
  page.evaluate((covered) => {
    const value = innerHeight - covered;
    Object.defineProperty(visualViewport, 'height', { configurable: true, value });
    visualViewport.dispatchEvent(new Event('resize'));
  }, height);

it('passes a field that is revealed, and fails one that is left covered', async (test) => {
  const { page, problems } = await open(test, url, { device: 'phone' });
  await page.focus('#last input');
  await setKeyboard(page, 300);
  await page.waitForSelector('#last + .pass');
  assert.equal(await page.$eval('#keyboard', (cell) => cell.textContent), '300');

  await page.$eval('#last input', (input) => input.blur());
  await setKeyboard(page, 0);
  await page.waitForSelector('#restored.pass');

  await page.$eval('ui-scroll-view', (view) => (view.avoidsKeyboard = false));
  await page.focus('#last input');
  await setKeyboard(page, 300);
  await page.waitForSelector('#last + .fail');
  assert.deepEqual(problems, []);
});
