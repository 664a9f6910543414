import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import sirv from 'sirv';
import { root, temporaryDirectory } from '../../scripts/lib/paths.js';
import { accessibilityFindings, useBrowser } from './support.js';

const command = join(root, 'scripts/site.js');
const prefix = '/some/deep%20path/';

describe('the gallery, hosted as static files under a path', () => {
  const open = useBrowser();
  const site = temporaryDirectory();
  const files = sirv(site, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(prefix)) return response.writeHead(404).end();
    request.url = request.url.slice(prefix.length - 1);
    files(request, response);
  });
  let base;
  before(async () => {
    execFileSync(process.execPath, [command, site]);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    base = `http://127.0.0.1:${server.address().port}${prefix}`;
  });
  after(() => {
    server.close();
    server.closeAllConnections();
  });

  const shows = (page, file) =>
    page.waitForFunction(
      (text) => document.querySelector('#code')?.textContent === text,
      {},
      readFileSync(join(site, file), 'utf8'),
    );
  const choose = (page, value) => page.click(`input[value$="${value}"]`);
  const demoIn = async (page) => (await page.$('.stage')).contentFrame();

  it('leads from a card to the running demo beside its source, and back', async (test) => {
    const { page, problems } = await open(test, base);
    await page.click('a[href$="=sign-up"]');
    await shows(page, 'sign-up/index.html');
    assert.equal(await page.$eval('h1', (heading) => heading.textContent), 'Sign-up');

    const stage = await (await page.$('.stage')).boundingBox();
    const listing = await (await page.$('.listing')).boundingBox();
    assert.ok(stage.x + stage.width <= listing.x && listing.width > 600);

    const demo = await demoIn(page);
    await page.mouse.move(stage.x + 400, 300);
    await page.mouse.down();
    await page.mouse.move(stage.x + 80, 300, { steps: 8 });
    await page.mouse.up();
    await demo.waitForFunction(
      () => document.querySelector('ui-page-view-controller').currentIndex === 1,
    );
    await demo.$eval('ui-page-view-controller', (pager) => pager.setCurrentIndex(2));
    await demo.locator('ui-text-field input').click();
    await demo.waitForSelector('ui-simulated-keyboard');

    await page.evaluate(() => history.back());
    await page.waitForSelector('.gallery');
    assert.deepEqual(problems, []);
  });

  it('runs every demo, and shows each of its files exactly', async (test) => {
    const { page, problems } = await open(test, base);
    const links = await page.$$eval('.gallery a', (all) => all.map(({ href }) => href));
    assert.ok(links.length);
    for (const link of links) {
      const name = new URL(link).searchParams.get('demo');
      await page.goto(link);
      await shows(page, `${name}/index.html`);
      await (await demoIn(page)).waitForSelector('.framed ui-window:defined');
      for (const file of readdirSync(join(site, name)).filter((each) => /\.(css|js)$/.test(each))) {
        await choose(page, `${name}/${file}`);
        await shows(page, `${name}/${file}`);
      }
    }
    assert.deepEqual(problems, []);
  });

  it('shows markup in a source file as text', async (test) => {
    appendFileSync(join(site, 'book/book.js'), "// </pre><img src=x>\n'<b>&amp;</b>';\n");
    const { page, problems } = await open(test, `${base}viewer.html?demo=book`);
    await shows(page, 'book/index.html');
    await choose(page, 'book.js');
    await shows(page, 'book/book.js');
    const tags = await page.$$eval('#code *', (all) => all.map(({ localName }) => localName));
    assert.deepEqual([[...new Set(tags)], problems], [['span'], []]);
  });

  it('switches between the demo and its source on a phone', async (test) => {
    const { page } = await open(test, `${base}viewer.html?demo=chat`, { device: 'phone' });
    await shows(page, 'chat/index.html');
    const onTop = () =>
      page.evaluate(() => document.elementFromPoint(200, 700).closest('main > *').className);
    assert.equal(await onTop(), 'stage');
    await page.tap('[value=source]');
    assert.equal(await onTop(), 'source');
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 393);
    await Promise.all([page.waitForNavigation(), page.tap('#alone')]);
    assert.equal(page.url(), `${base}chat/index.html`);
  });

  for (const device of ['phone', 'desktop']) {
    for (const dark of [false, true]) {
      it(`is clean and accessible (${device}, ${dark ? 'dark' : 'light'})`, async (test) => {
        const { page, problems } = await open(test, `${base}viewer.html?demo=feed`, {
          device,
          dark,
        });
        await shows(page, 'feed/index.html');
        const policy = await page.$eval('meta[http-equiv]', (meta) => meta.content);
        assert.match(policy, /default-src 'none'.*require-trusted-types-for 'script'/);
        assert.doesNotMatch(policy, /unsafe-/);
        if (device === 'phone') {
          assert.deepEqual(await accessibilityFindings(page), []);
          await page.tap('[value=source]');
        }
        assert.deepEqual(await accessibilityFindings(page), []);
        await choose(page, 'feed.css');
        await shows(page, 'feed/feed.css');
        assert.deepEqual(await accessibilityFindings(page), []);
        assert.deepEqual(problems, []);
      });
    }
  }

  it('says so when the address names no demo', async (test) => {
    const { page } = await open(test, base);
    for (const name of ['missing', '../book', '<b>x</b>', '']) {
      await page.goto(`${base}viewer.html?${new URLSearchParams({ demo: name })}`);
      const problem = await page.waitForSelector('#problem', { visible: true });
      const text = await problem.evaluate(({ textContent }) => textContent);
      assert.ok(text.startsWith(`“${name}” cannot be shown`), text);
      assert.equal((await demoIn(page)).url(), 'about:blank');
    }
  });

  it('says so when a file cannot be read', async (test) => {
    const { page } = await open(test, `${base}viewer.html?demo=photos`);
    await shows(page, 'photos/index.html');
    rmSync(join(site, 'photos/photos.css'));
    await choose(page, 'photos.css');
    await page.waitForFunction(() =>
      /read: .*404/.test(document.querySelector('#code').textContent),
    );
  });

  it('shows the demo alone when opened from disk', async (test) => {
    const { page, problems } = await open(
      test,
      new URL('../../demos/index.html', import.meta.url).href,
    );
    await page.click('a[href$="=book"]');
    await page.waitForSelector('ui-window:defined');
    assert.match(page.url(), /demos\/book\/index\.html$/);
    assert.deepEqual(problems, []);
  });

  it('is not written over other files', () => {
    const { status, stderr } = spawnSync(process.execPath, [command, site], { encoding: 'utf8' });
    assert.equal(status, 2);
    assert.match(stderr, /is not empty/);
  });
});
