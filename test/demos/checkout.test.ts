import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { accessibilityFindings, useBrowser } from './support.js';

const url = new URL('../../demos/checkout/index.html', import.meta.url).href;

describe('the checkout demo', () => {
  const open = useBrowser();

  it('formats the card, checks it and takes the order', async (test) => {
    const { page, problems } = await open(test, url, { device: 'phone' });
    const read = (selector) =>
      page.$eval(selector, (element) => element.text ?? element.textContent);
    const pay = async () => {
      await page.focus('form > button');
      await page.keyboard.press('Enter');
    };
    await page.click('#card');
    await page.keyboard.type(
      '4242x4242424242419\n1240\n123\nA\nB\nC\n\nD\nE\nF\na@example.com\n\nRing\ntwice',
    );
    assert.deepEqual(await Promise.all(['#card', '#brand', '#expiry', '#note'].map(read)), [
      '4242 4242 4242 4241',
      'VISA',
      '12/40',
      'Ring\ntwice',
    ]);
    await pay();
    assert.equal(await read('#card-error'), 'Check the card number.');
    assert.deepEqual(await accessibilityFindings(page), []);

    await page.keyboard.press('Backspace');
    await page.keyboard.type('2');
    await pay();
    assert.match(await read('[role="status"]'), /ending in 4242/);
    assert.deepEqual(problems, []);
  });
});
