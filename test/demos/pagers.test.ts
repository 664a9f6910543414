import assert from 'node:assert/strict';
import { it } from 'node:test';
import { accessibilityFindings, useBrowser } from './support.js';

const open = useBrowser();
const PAGER = 'ui-page-view-controller';

const openDemo = (test, name, device = 'phone') =>
  open(test, new URL(`../../demos/${name}/index.html`, import.meta.url).href, { device });

async function dragLeft(page, distance) {
  await page.mouse.move(350, 200);
  await page.mouse.down();
  await page.mouse.move(350 - distance, 200, { steps: 6 });
}

const untilAt = (page, index) =>
  page.waitForFunction(
    (selector, wanted) => {
      const pager = document.querySelector(selector);
      const isSliding = pager.transitionProgress || pager.view.subviews[0].isScrollAnimating;
      return pager.currentIndex === wanted && !isSliding;
    },
    {},
    PAGER,
    index,
  );

it('blends the showroom’s backdrop during a drag, and remembers a reservation', async (test) => {
  const { page, problems } = await openDemo(test, 'showroom');
  const backdrop = () => page.$eval('.showroom', (view) => getComputedStyle(view).backgroundColor);
  await page.click('[data-index="0"] ui-button');
  const first = await backdrop();
  await dragLeft(page, 260);
  const between = await backdrop();
  await page.mouse.up();
  await untilAt(page, 1);
  assert.equal(new Set([first, between, await backdrop()]).size, 3);
  for (const index of [4, 0])
    await page.$eval(PAGER, (pager, to) => (pager.currentIndex = to), index);
  assert.equal(
    await page.$eval('[data-index="0"] ui-button', (button) => button.currentTitle),
    'Reserved',
  );
  assert.deepEqual(problems, []);
});

it('holds the onboarding at its form until that is valid, with three dots', async (test) => {
  const { page, problems } = await openDemo(test, 'onboarding');
  const dots = [];
  const arrive = async (index) => {
    await untilAt(page, index);
    dots.push(await page.$eval(PAGER, (pager) => pager.pageControl.currentPage));
  };
  const proceed = async (...indices) => {
    for (const index of indices) {
      await page.click('.next');
      await arrive(index);
    }
  };
  await arrive(0);
  await proceed(1, 2, 3);
  await page.type('#name input', 'Ada');
  await dragLeft(page, 300);
  await page.mouse.up();
  await untilAt(page, 3);
  assert.equal(await page.$eval('.next', (button) => button.isEnabled), false);
  assert.deepEqual(await accessibilityFindings(page), []);

  await page.click('[name=agrees]');
  await dragLeft(page, 300);
  await page.mouse.up();
  await arrive(4);
  await proceed(5, 6, 7, 8, 9);
  assert.equal(dots.join(''), '0001111222');
  assert.match(await page.$eval('.summary', (line) => line.textContent), /ready, Ada/);
  assert.deepEqual(problems, []);
});

for (const device of ['phone', 'desktop']) {
  it(`turns the book by its slider, and fits each page’s text (${device})`, async (test) => {
    const { page, problems } = await openDemo(test, 'book', device);
    await page.focus('ui-slider');
    for (let index = 1; index <= 6; index++) {
      await page.keyboard.press('ArrowRight');
      await untilAt(page, index);
      const overflow = await page.$eval(PAGER, ({ viewControllers, clientHeight }) =>
        Math.max(...viewControllers.map((leaf) => leaf.scrollHeight - clientHeight)),
      );
      const shown = await page.$eval(PAGER, ({ viewControllers }) => viewControllers.length);
      assert.equal(shown, device === 'desktop' ? 2 : 1);
      assert.ok(overflow <= 1, `page ${index} is ${overflow}px too long`);
    }
    assert.deepEqual(await accessibilityFindings(page), []);
    assert.deepEqual(problems, []);
  });
}
