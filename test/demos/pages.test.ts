import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { serve } from '../../scripts/lib/server.js';
import { accessibilityFindings, useBrowser } from './support.js';

const folder = new URL('../../demos/', import.meta.url);
const demos = readdirSync(folder)
  .map((name) => `${name}/index.html`)
  .filter((path) => existsSync(new URL(path, folder)));

describe('the demos', () => {
  const open = useBrowser();
  let server;
  before(async () => {
    server = await serve();
  });
  after(() => server.close());

  it('are all in the gallery, which lists nothing else', async (test) => {
    const { page } = await open(test, `${folder}index.html`);
    const listed = await page.$$eval('.gallery a', (links) =>
      links.map(({ search }) => `${new URLSearchParams(search).get('demo')}/index.html`),
    );
    assert.ok(demos.length);
    assert.deepEqual(listed.sort(), [...demos].sort());
  });

  it('would be caught breaking their policy', async (test) => {
    const { page, problems } = await open(test, `${folder}index.html`);
    await page.evaluate(
      () =>
        new Promise((resolve) => {
          document.addEventListener('securitypolicyviolation', () => resolve(true));
          document.body.setAttribute('style', 'color: red');
        }),
    );
    assert.match(problems.join(), /Content Security Policy/);
  });

  for (const path of ['index.html', 'diagnostics/check/index.html', ...demos]) {
    for (const device of ['phone', 'desktop']) {
      for (const dark of [false, true]) {
        // Each size and each scheme is opened both ways.
        const isServed = dark === (device === 'phone');
        const way = `${device}, ${dark ? 'dark' : 'light'}, ${isServed ? 'served' : 'from disk'}`;
        it(`${path} is clean and accessible (${way})`, async (test) => {
          const base = isServed ? `${server.origin}/demos/` : folder;
          const { page, problems } = await open(test, base + path, { device, dark });
          const policy = await page.$eval(
            'meta[http-equiv=Content-Security-Policy]',
            (meta) => meta.content,
          );
          assert.match(policy, /default-src 'none'.*require-trusted-types-for 'script'/);
          assert.doesNotMatch(policy, /unsafe-/);
          assert.deepEqual(await accessibilityFindings(page), []);
          assert.deepEqual(problems, []);
        });
      }
    }
  }
});
