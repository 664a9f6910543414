import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { accessibilityFindings, useBrowser } from './support.js';

const url = new URL('../../demos/sign-up/index.html', import.meta.url).href;

const untilOnPage = (page, index) =>
  page.waitForFunction(
    (index) => {
      const pager = document.querySelector('ui-page-view-controller');
      const isSliding = pager.transitionProgress || pager.view.subviews[0].isScrollAnimating;
      return pager.currentIndex === index && !isSliding;
    },
    {},
    index,
  );
const untilAboveToolbar = (page, selector) =>
  page.waitForFunction(
    (selector) =>
      document.querySelector(selector).getBoundingClientRect().bottom <=
      document.querySelector('.toolbar').getBoundingClientRect().top,
    {},
    selector,
  );
const textsOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((each) => each.textContent).filter(Boolean));
const focusedName = (page) => page.evaluate(() => document.activeElement.name);

async function swipeForward(page, device) {
  const { x, y, width } = await (await page.$('ui-window')).boundingBox();
  const [from, to, level] = [x + width - 30, x + 30, y + 300];
  if (device === 'phone') {
    const finger = await page.touchscreen.touchStart(from, level);
    for (let at = from; at > to; at -= 40) await finger.move(at, level);
    await finger.end();
  } else {
    await page.mouse.move(from, level);
    await page.mouse.down();
    await page.mouse.move(to, level, { steps: 8 });
    await page.mouse.up();
  }
}

describe('the sign-up demo', () => {
  const open = useBrowser();

  for (const device of ['phone', 'desktop']) {
    it(`goes from welcome to done and back on a ${device}`, async (test) => {
      const { page, problems } = await open(test, url, { device, dark: device === 'phone' });
      await swipeForward(page, device);
      await untilOnPage(page, 1);
      assert.deepEqual(await accessibilityFindings(page), []);
      await page.click('[data-step="2"]');
      await untilOnPage(page, 2);

      await page.hover('#email');
      await page.mouse.wheel({ deltaY: 1000 });
      await untilAboveToolbar(page, 'form > button');
      await page.locator('form > button').click();
      assert.deepEqual(await textsOf(page, '.row-error'), Array(5).fill('This is required.'));
      assert.equal(await focusedName(page), 'name');

      await page.keyboard.type(
        '<b>Test</b>\ntester\ntest@example.com\n\n\n\nlong walk 1\nlong walk \n',
      );
      assert.deepEqual(await textsOf(page, '.row-error'), ['The passwords do not match.']);
      assert.equal(await focusedName(page), 'verify');
      await untilAboveToolbar(page, '#verify');
      assert.deepEqual(await accessibilityFindings(page), []);

      await page.keyboard.type('1\n');
      await page.waitForSelector('#done', { visible: true });
      assert.deepEqual(await textsOf(page, '[data-shows]'), [
        '<b>Test</b>',
        'tester',
        'test@example.com',
      ]);
      assert.deepEqual(await accessibilityFindings(page), []);

      await page.click('#restart');
      await untilOnPage(page, 0);
      assert.equal(await page.$eval('#password', (field) => field.text), '');
      assert.deepEqual(problems, []);
    });
  }
});
