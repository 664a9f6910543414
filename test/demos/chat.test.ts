import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { accessibilityFindings, useBrowser } from './support.js';

const url = new URL('../../demos/chat/index.html', import.meta.url).href;

/** Waits until there are so many bubbles, and the last sits just above the composer. */
const untilAtEnd = (page, count) =>
  page.waitForFunction(
    (count) => {
      const bubbles = document.querySelectorAll('.bubble');
      const { top } = document.querySelector('.composer').getBoundingClientRect();
      const gap = top - bubbles[bubbles.length - 1].getBoundingClientRect().bottom;
      return bubbles.length === count && Math.abs(gap - 8) < 1.5;
    },
    {},
    count,
  );

describe('the chat demo', () => {
  const open = useBrowser();

  it('echoes what the simulated keyboard types, and stays at its end', async (test) => {
    const { page, problems } = await open(test, url, { device: 'desktop' });
    await page.locator('.composer textarea').click();
    await untilAtEnd(page, 8);
    for (const key of ['h', 'i', 'Enter']) {
      await page.locator(`ui-simulated-keyboard >>> [data-key="${key}"]`).click();
    }
    await untilAtEnd(page, 10);
    assert.equal(await page.$eval('.bubble:last-child', (bubble) => bubble.textContent), 'Hi');

    await page.keyboard.type(
      'A message that is long enough to need more than one line of the field.',
    );
    await page.waitForFunction(() => document.querySelector('.composer').offsetHeight > 70);
    await untilAtEnd(page, 10);
    assert.deepEqual(await accessibilityFindings(page), []);
    await page.click('.composer button');
    await untilAtEnd(page, 12);
    assert.ok(await page.$('ui-simulated-keyboard'));
    assert.deepEqual(problems, []);
  });
});
