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
      // The debugger's shadow root is closed, so it is caught as it is made.
      await page.evaluate(`{
        const { attachShadow } = Element.prototype;
        Element.prototype.attachShadow = function (init) {
          const root = attachShadow.call(this, init);
          if (init.mode === 'closed') window.debuggerRoot = root;
          return root;
        };
      }`);
      await page.click('#add');
      await page.click('#rotate');
      assert.match(await page.evaluate('tree()'), /text: "Tile 1"/);
      await page.click('#debug');
      for (let row = 0; row < 3; row++) await page.keyboard.press('ArrowDown');
      const verdict = await page.evaluate("debuggerRoot.querySelector('.verdict').textContent");
      assert.match(verdict, /#backdrop covers it/);
      // axe-core looks only into open roots.
      await page.evaluate(
        "void Object.defineProperty(debuggerRoot.host, 'shadowRoot', { value: debuggerRoot })",
      );
      assert.deepEqual(await accessibilityFindings(page), []);
      assert.deepEqual(problems, []);
    });
  }
});
