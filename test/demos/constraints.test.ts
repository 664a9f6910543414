import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useBrowser } from './support.js';

const urlOf = (name) => new URL(`../../demos/${name}/index.html`, import.meta.url).href;
const rectOf = async (page, selector) => (await page.$(selector)).boundingBox();

describe('the constraint demos', () => {
  const open = useBrowser();

  it('adaptive-card puts the picture on top as it narrows', async (test) => {
    const { page, problems } = await open(test, urlOf('adaptive-card'), { device: 'desktop' });
    assert.equal((await rectOf(page, '#photo')).y, (await rectOf(page, '#title')).y);
    await page.focus('#width');
    await page.keyboard.press('Home');
    await page.waitForFunction(() => document.getElementById('card').frame.width === 190);
    const photo = await rectOf(page, '#photo');
    assert.equal((await rectOf(page, '#title')).y, photo.y + photo.height + 20);
    assert.match(await page.$eval('#lines', (lines) => lines.textContent), /width = 190/);
    assert.deepEqual(problems, []);
  });

  it('visual-format lays out each example, and points at a mistake', async (test) => {
    const { page, problems } = await open(test, urlOf('visual-format'), { device: 'desktop' });
    await page.click('#examples > :nth-child(3)');
    assert.equal((await rectOf(page, '#blue')).width, 60);
    await page.click('#examples > :nth-child(2)');
    await page.type('#source', ' [');
    assert.match(await page.$eval('#fault', (fault) => fault.textContent), /Expected.*\n.*\n *\^$/);
    const [red, blue] = [await rectOf(page, '#red'), await rectOf(page, '#blue')];
    assert.ok(Math.abs(red.width - blue.width) <= 1 && blue.x > red.x);
    assert.deepEqual(problems, []);
  });
});
