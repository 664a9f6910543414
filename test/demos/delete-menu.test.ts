import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useBrowser } from './support.js';

const url = new URL('../../demos/delete-menu/index.html', import.meta.url).href;

describe('the delete-menu demo', () => {
  const open = useBrowser();

  it('deletes a photo by a long press and by a key, and restores them', async (test) => {
    const { page, problems } = await open(test, url, { device: 'phone' });
    const status = () => page.$eval('header [role=status]', (line) => line.textContent);
    const choose = (title) => page.locator(`::-p-aria(${title}[role="menuitem"])`).click();
    const finger = await page.touchscreen.touchStart(200, 350);
    await page.waitForSelector('[ui-menu]');
    await finger.end();
    await choose('Delete');
    assert.equal(await status(), '20 photos');
    await page.keyboard.press('Backspace');
    assert.equal(await status(), '19 photos');
    await page.tap('#options');
    await choose('Restore Deleted');
    assert.equal(await status(), '21 photos');
    assert.deepEqual(problems, []);
  });
});
