import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { launchChromium, openPage } from '../../scripts/lib/chromium.js';
import { buildApp } from './build-app.js';
import { projectWithFrameworks } from './install.js';

/** Milliseconds: long enough for a loaded machine. */
const PATIENCE = 20_000;
const POLL_INTERVAL = 20;

const situations = {
  'rendered after the library loads': { hydrates: false, isLibraryFirst: true },
  'rendered before the library loads': { hydrates: false, isLibraryFirst: false },
  'hydrated after the library loads': { hydrates: true, isLibraryFirst: true },
  'hydrated before the library loads': { hydrates: true, isLibraryFirst: false },
};

let browser, project, page, problems;
before(async () => {
  project = projectWithFrameworks();
  browser = await launchChromium();
});
after(() => browser?.close());

/** Waits until `read`, run in the page, gives `expected`. */
async function eventually(read, expected) {
  const deadline = Date.now() + PATIENCE;
  let actual;
  while (!isDeepStrictEqual((actual = await page.evaluate(read)), expected)) {
    if (Date.now() > deadline) assert.deepEqual(actual, expected);
    await setTimeout(POLL_INTERVAL);
  }
}

const update = (changes) => page.evaluate((changes) => void app.update(changes), changes);

/** Waits until the pager, the dots and the app agree on a page, and it is the one on screen. */
const showsPage = (id, pages) =>
  eventually(
    () => {
      const pager = document.querySelector('ui-page-view-controller');
      const { x, y } = pager.getBoundingClientRect();
      const shown = document.elementFromPoint(x + 5, y + 5);
      const dots = document.querySelector('ui-page-control');
      return {
        id: shown.getBoundingClientRect().x === x && shown.id,
        pages: [...pager.children].map((child) => child.id).join(''),
        indices: [pager.currentIndex, dots.currentPage, app.state.index],
        dots: pager.pageControl.numberOfPages,
      };
    },
    { id, pages, indices: Array(3).fill(pages.indexOf(id)), dots: pages.length },
  );

const submits = (values) =>
  eventually(() => Object.fromEntries(new FormData(document.forms[0])), values);

const hasBox = (frame, color) =>
  eventually(
    () => {
      const box = document.querySelector('#box');
      const origin = box.parentNode.getBoundingClientRect();
      const { x, y, width, height } = box.getBoundingClientRect();
      const { color, backgroundColor } = getComputedStyle(box);
      return { frame: [x - origin.x, y - origin.y, width, height], color, backgroundColor };
    },
    { frame, color, backgroundColor: 'rgb(0, 0, 255)' },
  );

async function startApp(url, isLibraryFirst) {
  ({ page, problems } = await openPage(browser, url));
  const loadLibrary = () =>
    page.evaluate(async () => {
      await window.loadLibrary();
      // Whatever the library does in its first layout is there for the framework to find.
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
    });
  await page.evaluate(() => (window.served = [...document.querySelectorAll('#root *')]));
  if (isLibraryFirst) await loadLibrary();
  await page.evaluate(() => window.start(document.querySelector('#root')));
  await eventually(() => !!app.update, true);
  if (!isLibraryFirst) await loadLibrary();
}

for (const framework of ['react', 'vue', 'lit']) {
  describe(`an app in ${framework}`, () => {
    let writePage;
    before(async () => (writePage = await buildApp(project, framework)));

    for (const [name, situation] of Object.entries(situations)) {
      // Each test goes on from where the one before left the app.
      describe(name, () => {
        before(async () => startApp(await writePage(situation), situation.isLibraryFirst));
        afterEach(() => assert.deepEqual(problems.splice(0), []));
        after(() => page.close());

        it('starts with no warning, and keeps the elements that the server sent', async () => {
          await showsPage('b', 'abc');
          await submits({ name: 'Ada', password: '', note: 'Hello', isOn: 'on', volume: '30' });
          await eventually(() => document.querySelector('#name').borderStyle, 'line');
          await eventually(() => window.served.length > 0, situation.hydrates);
          await eventually(
            () => window.served.filter((node) => !node.isConnected).map((node) => node.localName),
            [],
          );
        });

        it('hears of a swipe, through its event and its delegate', async () => {
          await page.mouse.move(380, 100);
          await page.mouse.down();
          await page.mouse.move(40, 100, { steps: 6 });
          await page.mouse.up();
          await showsPage('c', 'abc');
          await eventually(() => app.turns, 1);
        });

        it('turns the page from its state', async () => {
          await page.focus('ui-page-control');
          await page.keyboard.press('ArrowLeft');
          await showsPage('b', 'abc');
        });

        it('stays on a keyed page as others are added, reordered and removed', async () => {
          for (const pages of ['dabc', 'cbad', 'cadb', 'bcad', 'ab']) {
            await update({ pages: [...pages] });
            await showsPage('b', pages);
          }
        });

        it('goes to a page in the render that adds it, and leaves one that is removed', async () => {
          await update({ pages: [...'abe'], index: 2 });
          await showsPage('e', 'abe');
          await update({ pages: [...'fabe'], index: 0 });
          await showsPage('f', 'fabe');
          await update({ pages: [...'abe'] });
          await showsPage('a', 'abe');
          await update({ pages: [...'xy'], index: 1 });
          await showsPage('y', 'xy');
        });

        it('binds the controls both ways', async () => {
          for (const control of ['#name input', '#password input', 'textarea']) {
            await page.focus(control);
            await page.keyboard.press('End');
            await page.keyboard.type(' L');
          }
          await page.click('form ui-switch');
          await page.focus('ui-slider');
          await page.keyboard.press('ArrowRight');
          await eventually(
            () => ['name', 'password', 'note', 'isOn', 'volume'].map((key) => app.state[key]),
            ['Ada L', ' L', 'Hello L', false, 31],
          );
          await submits({ name: 'Ada L', password: ' L', note: 'Hello L', volume: '31' });
          await update({ name: 'Grace', password: 'secret', note: '', isOn: true, volume: 80 });
          await submits({ name: 'Grace', password: 'secret', note: '', isOn: 'on', volume: '80' });
          await eventually(() => document.querySelector('#password input').type, 'password');
          await update({ volume: null });
          await eventually(() => document.querySelector('ui-slider').value, 0);
        });

        it('leaves the caret and an input method alone as it renders', async () => {
          await page.focus('#name input');
          await page.keyboard.press('Home');
          await page.keyboard.type('Dr');
          const session = await page.createCDPSession();
          const composition = { text: 'に', selectionStart: 1, selectionEnd: 1 };
          await session.send('Input.imeSetComposition', composition);
          await update({ volume: 5 });
          await eventually(() => document.querySelector('ui-slider').value, 5);
          await eventually(() => document.querySelector('#name input').value, 'DrにGrace');
          await session.send('Input.insertText', { text: '日' });
          await eventually(() => app.state.name, 'Dr日Grace');
        });

        it("keeps a view's frame and colour as it rewrites style and class", async () => {
          await hasBox([10, 20, 100, 50], 'rgb(255, 0, 0)');
          await update({ color: 'lime' });
          await hasBox([10, 20, 100, 50], 'rgb(0, 255, 0)');
          await update({ color: null });
          await hasBox([10, 20, 100, 50], 'rgb(0, 0, 0)');
          await update({ color: 'red', frame: '5 6 70 8' });
          await hasBox([5, 6, 70, 8], 'rgb(255, 0, 0)');
        });
      });
    }
  });
}
