import assert from 'node:assert/strict';
import { it } from 'node:test';
import { useBrowser } from './support.js';

const url = new URL('../../demos/diagnostics/index.html', import.meta.url).href;
const checkUrl = new URL('check/index.html', url).href;
const open = useBrowser();

const setKeyboard = (page, height) =>
  page.evaluate((covered) => {
    const value = innerHeight - covered;
    Object.defineProperty(visualViewport, 'height', { configurable: true, value });
    visualViewport.dispatchEvent(new Event('resize'));
  }, height);

it('passes a field that is revealed, and fails one that is left covered', async (test) => {
  const { page, problems } = await open(test, url, { device: 'phone' });
  await page.focus('#last input');
  await setKeyboard(page, 300);
  await page.waitForSelector('#last + .pass');
  assert.equal(await page.$eval('#keyboard', (cell) => cell.textContent), '300');

  await page.$eval('#last input', (input) => input.blur());
  await setKeyboard(page, 0);
  await page.waitForSelector('#restored.pass');

  await page.$eval('ui-scroll-view', (view) => (view.avoidsKeyboard = false));
  await page.focus('#last input');
  await setKeyboard(page, 300);
  await page.waitForSelector('#last + .fail');
  assert.deepEqual(problems, []);
});

/** Opens the two-minute check, with the verbs that a finger and a composing keyboard have. */
async function openCheck(test) {
  const { page, problems } = await open(test, checkUrl, { device: 'phone' });
  const session = await page.createCDPSession();
  const centreOf = (selector) =>
    page.$eval(selector, async (element) => {
      element.scrollIntoView({ block: 'nearest' });
      await new Promise(requestAnimationFrame);
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    });
  return {
    page,
    problems,
    async tap(selector, count = 1) {
      const point = await centreOf(selector);
      // Sent together, so that a busy machine cannot make two taps of a double tap.
      const send = (type, touchPoints) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints });
      const taps = Array.from({ length: count }, () => [
        send('touchStart', [point]),
        send('touchEnd', []),
      ]);
      await Promise.all(taps.flat());
    },
    async compose(id, word) {
      await page.waitForSelector(`#${id} input:focus`);
      for (let end = 1; end <= word.length; end++) {
        const caret = { selectionStart: end, selectionEnd: end };
        await session.send('Input.imeSetComposition', { text: word.slice(0, end), ...caret });
      }
    },
  };
}

it('passes every step of the two-minute check, and reports them', async (test) => {
  const { page, problems, tap, compose } = await openCheck(test);
  const steps = {
    once: () => tap('#once ui-button'),
    double: () => tap('#double ui-button', 2),
    focus: () => tap('#focus ui-view'),
    async limit() {
      await tap('#limit input');
      await page.waitForSelector('#limit input:focus');
      await page.keyboard.type('christopher\n');
    },
    async suggest() {
      await tap('#suggest input');
      await compose('suggest', 'lon');
      await tap('#suggest ui-button');
    },
    async refuse() {
      await tap('#refuse input');
      await compose('refuse', 'abc');
      await tap('#refuse ui-button');
    },
    async modal() {
      await tap('#modal ui-button');
      await page.waitForSelector('.note');
      await tap('.note');
    },
    async reveal() {
      await tap('#reveal ui-button');
      await tap('#reveal input');
      await page.waitForSelector('#reveal input:focus');
      await setKeyboard(page, 300);
    },
    async caret() {
      await page.focus('#caret textarea');
      await page.keyboard.type('\n\n\n\n\n');
    },
  };
  for (const [id, perform] of Object.entries(steps)) {
    await perform();
    await page.waitForSelector(`#${id} .pass`);
  }
  await page.evaluate(() =>
    addEventListener('copy', () => (window.copied = document.activeElement.value)),
  );
  await page.focus('#copy');
  await page.keyboard.press('Enter');
  const report = await page.evaluate('copied');
  assert.match(report, /9 of 9 passed[^]*Pass: Code replaces a word being typed; read "London"/);
  assert.match(report, /composed words: yes/);
  assert.deepEqual(problems, []);
});

it('fails a step of the check in which a tap acts twice', async (test) => {
  const { page, tap } = await openCheck(test);
  await page.$eval('#once ui-button', (button) =>
    button.addEventListener('click', () => button.nextElementSibling.click()),
  );
  await tap('#once ui-button');
  await page.waitForSelector('#once .fail');
  assert.match(
    await page.$eval('#report', (report) => report.value),
    /heard Delete, Really Delete/,
  );
});
