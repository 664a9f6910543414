import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { accessibilityFindings, useBrowser } from './support.js';

const url = new URL('../../demos/hierarchy/index.html', import.meta.url).href;

describe('the hierarchy demo', () => {
  const open = useBrowser();

  for (const [device, dark] of [
    ['desktop', false],
    ['phone', true],
  ]) {
    it(`finds the dimming view, accessibly and within the policy (${device})`, async (test) => {
      const { page, problems } = await open(test, url, { device, dark });
      // axe-core cannot look into a closed shadow root.
      await page.evaluate(`{
        const { attachShadow } = Element.prototype;
        Element.prototype.attachShadow = function (init) {
          return attachShadow.call(this, { ...init, mode: 'open' });
        };
      }`);
      await page.click('#add');
      await page.click('#rotate');
      assert.match(await page.evaluate('tree()'), /text: "Tile 1"/);
      await page.click('#debug');
      await page.locator('>>> .hint::-p-text(#dimming)').click();
      const verdict = await page.$eval('>>> .verdict p', (line) => line.textContent);
      assert.match(verdict, /#backdrop covers it/);
      assert.deepEqual(await accessibilityFindings(page), []);
      assert.deepEqual(problems, []);
    });
  }
});
