import assert from 'node:assert/strict';
import { it } from 'node:test';
import { accessibilityFindings, useBrowser } from './support.js';

const urlOf = (demo) => new URL(`../../demos/${demo}/index.html`, import.meta.url).href;
const open = useBrowser();

it('centres a card of the carousel that is tapped, and moves the dots', async (test) => {
  const { page, problems } = await open(test, urlOf('carousel'));
  const { x, y, width } = await (await page.$('ui-collection-view')).boundingBox();
  await page.mouse.click(x + width - 10, y + 200);
  await page.waitForFunction(() => {
    const view = document.querySelector('ui-collection-view');
    return (
      Math.abs(view.cellForItem({ at: { section: 0, item: 1 } }).center.x - view.bounds.midX) < 1
    );
  });
  assert.equal(await page.$eval('ui-page-control', (dots) => dots.currentPage), 1);
  assert.deepEqual([await accessibilityFindings(page), problems], [[], []]);
});

it('deletes the selected pictures of the photo grid', async (test) => {
  const { page, problems } = await open(test, urlOf('photo-grid'));
  for (const number of [1, 3]) await page.click(`[alt="Landscape ${number}"]`);
  assert.deepEqual(await accessibilityFindings(page), []);
  await page.click('#delete');
  const firstTwo = await page.$eval('ui-collection-view', (view) =>
    view.visibleCells.slice(0, 2).map((cell) => cell.picture.alt),
  );
  assert.deepEqual(firstTwo, ['Landscape 2', 'Landscape 4']);
  assert.equal(await page.$eval('.toolbar p', (summary) => summary.textContent), '9,998 Photos');
  assert.deepEqual(problems, []);
});
