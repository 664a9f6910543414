import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useBrowser } from './support.js';

const url = new URL('../../demos/animation/index.html', import.meta.url).href;

describe('the animation demo', () => {
  const open = useBrowser();

  it('plays every tile to its end, and scrubs the animator', async (test) => {
    const { page, problems } = await open(test, url, { device: 'desktop' });
    for (const tile of await page.$$('button.tile')) {
      const count = await tile.evaluate((button) => {
        button.click();
        const picture = button.querySelector('ui-snapshot')?.shadowRoot;
        return (picture ?? button).getAnimations({ subtree: true }).length;
      });
      assert.ok(count > 0);
    }
    await page.waitForFunction(
      () => !document.getAnimations().length && !document.querySelector('ui-snapshot'),
    );
    await page.focus('input');
    await page.keyboard.press('End');
    const turn = await page.$eval('.animator .box', (box) => getComputedStyle(box).transform);
    assert.match(turn, /^matrix\(-1,/);
    assert.deepEqual(problems, []);
  });
});
