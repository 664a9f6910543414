import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { accessibilityFindings, useBrowser } from './support.js';

const url = new URL('../../demos/app/index.html', import.meta.url).href;

/** The verbs of a user with a finger, or with a mouse. Each waits for the screens to come to rest. */
function userOf(page, device) {
  const rest = () =>
    page.waitForFunction(() =>
      [...document.querySelectorAll('ui-navigation-controller, ui-alert-controller')].every(
        (controller) => !controller.transitionCoordinator,
      ),
    );
  return {
    async choose(selector) {
      const target = await page.waitForSelector(selector);
      // The keyboard may still be on its way down over it.
      const isInReach = (element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return element.contains(
          element.getRootNode().elementFromPoint(x + width / 2, y + height / 2),
        );
      };
      await page.waitForFunction(isInReach, {}, target);
      await target[device === 'phone' ? 'tap' : 'click']();
      await rest();
    },
    /** From a point given as fractions of an element's box, by a distance in pixels. */
    async drag(selector, [across, down], [dx, dy]) {
      const box = await (await page.$(selector)).boundingBox();
      const [x, y] = [box.x + box.width * across, box.y + box.height * down];
      if (device === 'phone') {
        const finger = await page.touchscreen.touchStart(x, y);
        for (let step = 1; step <= 8; step++)
          await finger.move(x + (dx * step) / 8, y + (dy * step) / 8);
        await finger.end();
      } else {
        await page.mouse.move(x, y);
        await page.mouse.down();
        await page.mouse.move(x + dx, y + dy, { steps: 8 });
        await page.mouse.up();
      }
      await rest();
    },
    async see(selector, text = '') {
      const isShown = (selector, text) => {
        const element = document.querySelector(selector);
        return element.checkVisibility() && element.textContent.includes(text);
      };
      await page.waitForFunction(isShown, {}, selector, text);
      await rest();
    },
    async lose(selector) {
      await page.waitForSelector(selector, { hidden: true });
      await rest();
    },
  };
}

const tab = (name) => `ui-tab-bar-controller >>> [role=tab][aria-label^=${name}]`;

describe('the complete app', () => {
  const open = useBrowser();

  for (const device of ['phone', 'desktop']) {
    it(`finds a trail, logs it and erases the journal on a ${device}`, async (test) => {
      const { page, problems } = await open(test, url, { device, dark: device === 'desktop' });
      const { choose, drag, see, lose } = userOf(page, device);
      const findings = [];
      const audit = async () => findings.push(...(await accessibilityFindings(page)));

      await drag('ui-page-view-controller', [0.85, 0.4], [-280, 0]);
      await page.waitForFunction(() => {
        const pager = document.querySelector('ui-page-view-controller');
        return pager.currentIndex === 1 && pager.transitionProgress === 0;
      });
      await choose('.card[data-trail=mirror]');
      await see('#trail', '140 m');
      await audit();

      await choose('#trail .filled');
      await see('#log', '6.2 km');
      await choose('#note');
      await page.keyboard.type('<b>Cold</b> water');
      await audit();
      await drag('#log', [0.5, 0.03], [0, 450]);
      await see('#discard');
      await audit();
      await choose('#discard [action-style=cancel]');
      await lose('#discard');
      await choose('#log >>> [aria-label=Save]');
      await lose('#log');

      await drag('#explore', [0.01, 0.5], [300, 0]);
      await lose('#trail');
      assert.equal(await page.$eval(tab('Journal'), (button) => button.ariaLabel), 'Journal, 1');
      await choose(tab('Journal'));
      await see('.entry', '<b>Cold</b> water');
      assert.equal(await page.$eval(tab('Journal'), (button) => button.ariaLabel), 'Journal');
      await audit();

      await choose('#journal >>> [aria-label="Log a walk"]');
      await see('#log');
      assert.equal(await page.$eval('#note', (field) => field.text), '');
      await choose('#place');
      await page.keyboard.type('Canal\n');
      await lose('#log');
      await see('#total', '41.2 km');

      await choose(tab('Settings'));
      await choose('[commandfor=appearance]');
      await see('#appearance');
      await audit();
      await choose(tab('Settings'));
      await lose('#appearance');
      await choose('#imperial');
      await audit();
      await choose('[commandfor=erase]');
      await see('#erase');
      await audit();
      await choose('#erase [action-style=destructive]');
      await lose('#erase');
      await choose(tab('Journal'));
      await see('#total', '0.0 mi');

      assert.deepEqual([...findings, ...problems], []);
    });
  }
});
