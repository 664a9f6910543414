import assert from 'node:assert/strict';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { entries, specifierOf } from '../../scripts/build/layout.js';
import { launchChromium, openPage } from '../../scripts/lib/chromium.js';
import { root } from '../../scripts/lib/paths.js';
import { gitUrl, projectWith, run, tarball } from './install.js';

const specifiers = Object.keys(entries).map(specifierOf);
const fourTags = ['ui-view', 'ui-scroll-view', 'ui-page-view-controller', 'ui-text-field'];

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser?.close());

async function dragTurnsThePage(page) {
  await page.evaluate(() => {
    const pager = document.querySelector('ui-page-view-controller');
    pager.addEventListener('pagechange', (event) => (pager.dataset.changedTo = event.detail.index));
  });
  await page.mouse.move(1100, 300);
  await page.mouse.down();
  await page.mouse.move(200, 300, { steps: 12 });
  await page.mouse.up();
  await page.waitForFunction(() => {
    const pager = document.querySelector('ui-page-view-controller');
    const shift =
      document
        .querySelector('ui-scroll-view:has(form):not(:has(ui-scroll-view))')
        .getBoundingClientRect().x - pager.getBoundingClientRect().x;
    return pager.currentIndex === 1 && pager.dataset.changedTo === '1' && Math.abs(shift) < 1;
  });
}

// An install from git fetches every development dependency and builds again, so it is on request.
const sources = { 'a tarball': tarball, ...(process.env.GIT_INSTALL && { 'a git URL': gitUrl }) };

for (const [origin, source] of Object.entries(sources)) {
  describe(`installed from ${origin}`, () => {
    let project;
    before(() => (project = projectWith(source())));

    const open = (file) => openPage(browser, pathToFileURL(join(project, file)).href);

    /** Bundles and minifies `contents` as an app would, and says which files it drew on. */
    async function bundle(contents, conditions = []) {
      const { outputFiles, metafile } = await build({
        stdin: { contents, resolveDir: project },
        absWorkingDir: project,
        conditions,
        bundle: true,
        minify: true,
        metafile: true,
        write: false,
      });
      return {
        code: outputFiles[0].text,
        files: Object.keys(Object.values(metafile.outputs)[0].inputs),
      };
    }

    async function openBundle(contents) {
      const { code } = await bundle(contents);
      const opened = await openPage(browser, 'about:blank');
      await opened.page.addScriptTag({ content: code });
      return opened;
    }

    it('holds the build and no source', () => {
      const files = readdirSync(join(project, 'node_modules/uikit-elements'));
      assert.deepEqual(files.filter((file) => file !== 'README.md').sort(), [
        'LICENSE',
        'dist',
        'package.json',
      ]);
    });

    it('ships the data for editors', () => {
      const read = (path) =>
        JSON.parse(readFileSync(join(project, 'node_modules/uikit-elements', path), 'utf8'));
      const { modules } = read(read('package.json').customElements);
      const elements = modules.flatMap(({ declarations = [] }) => declarations);
      assert.ok(elements.some(({ tagName }) => tagName === 'ui-view'));
      assert.ok(read('dist/html-custom-data.json').tags.some(({ name }) => name === 'ui-view'));
    });

    it('runs a plain page from disk', async () => {
      const { page, problems } = await open('page.html');
      await dragTurnsThePage(page);
      const state = await page.evaluate(() => {
        const field = document.querySelector('ui-text-field');
        field.becomeFirstResponder();
        return {
          hasFocus: field.contains(document.activeElement),
          superview: field.superview.constructor.name,
          isExported: field instanceof UIKit.UITextField,
        };
      });
      assert.deepEqual(state, { hasFocus: true, superview: 'UIScrollView', isExported: true });
      assert.deepEqual(problems, []);
    });

    for (const [kind, load] of [
      [
        'script',
        (page) =>
          page.addScriptTag({ url: 'node_modules/uikit-elements/dist/uikit-elements.global.js' }),
      ],
      [
        'bundle',
        async (page) =>
          page.addScriptTag({ content: (await bundle("import 'uikit-elements'")).code }),
      ],
    ] as const) {
      it(`warns at most when a second ${kind} loads it again`, async () => {
        const { page, problems } = await open('page.html');
        await load(page);
        await dragTurnsThePage(page);
        assert.ok(await page.$eval('ui-view', (view) => view instanceof UIKit.UIView));
        assert.deepEqual(
          problems.filter((problem) => !problem.startsWith('warn:')),
          [],
        );
      });
    }

    it('type-checks under nodenext, its own declarations included', () => {
      writeFileSync(
        join(project, 'every-entry.ts'),
        specifiers.map((name) => `import '${name}';`).join('\n'),
      );
      const tsc = join(root, 'node_modules/typescript/bin/tsc');
      const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
      // One at a time, since an augmentation holds for the whole program.
      for (const file of ['whole.ts', 'subpaths.ts', 'every-entry.ts']) {
        run(project, process.execPath, tsc, ...options, file);
      }
    });

    it('imports every entry in plain Node', () => {
      for (const name of [...specifiers, 'uikit-elements/dist/uikit-elements.js']) {
        const script = `console.log(Object.keys(await import('${name}')).length)`;
        const exportCount = run(project, process.execPath, '--input-type=module', '--eval', script);
        assert.ok(Number(exportCount) > 0, name);
      }
    });

    it('registers the tag of a subpath imported for its effect, with its class name intact', async () => {
      const names = ['UIView', 'UIScrollView', 'UIPageViewController', 'UITextField'];
      for (const [index, tag] of fourTags.entries()) {
        const { page, problems } = await openBundle(
          `import 'uikit-elements/${tag.slice('ui-'.length)}'`,
        );
        assert.equal(
          await page.evaluate((name) => customElements.get(name)?.name, tag),
          names[index],
        );
        assert.deepEqual(problems, []);
      }
    });

    it('names a missing import under the development condition, and only there', async () => {
      const app = `
        globalThis.litIssuedWarnings = new Set(['dev-mode']);
        Promise.all([import('uikit-elements/page-view-controller'), import('uikit-elements/scroll-view')])
          .then(() => {
            document.body.innerHTML = ${JSON.stringify(readFileSync(join(project, 'page.html'), 'utf8'))};
            document.querySelector('ui-page-view-controller').present();
          });`;
      assert.deepEqual(
        (await bundle(app)).files.filter((file) => /development/.test(file)),
        [],
      );
      const { page, problems } = await openPage(browser, 'data:text/html,<!doctype html>');
      const lastWarning = new Promise((resolve) =>
        page.on('console', (message) => /ui-text-field/.test(message.text()) && resolve()),
      );
      await page.addScriptTag({ content: (await bundle(app, ['development'])).code });
      await dragTurnsThePage(page);
      await lastWarning;
      assert.deepEqual(
        problems
          .filter((text) => text.startsWith('warn:'))
          .map((text) => /uikit-elements: (.*')/.exec(text)?.[1]),
        [
          "UIViewController.present needs import 'uikit-elements/presentation'",
          "<ui-text-field> needs import 'uikit-elements/text-field'",
        ],
      );
    });

    it('registers no tag from uikit-elements/classes', async () => {
      const { page, problems } = await openBundle(
        "import * as all from 'uikit-elements/classes'; window.all = all",
      );
      assert.deepEqual(
        await page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), fourTags),
        [],
      );
      assert.deepEqual(problems, []);
    });

    it('gives a view from uikit-elements/classes a window, though the app names no UIWindow', async () => {
      const { page, problems } = await openBundle(
        "import { UIView } from 'uikit-elements/classes'; window.view = document.body.appendChild(new UIView())",
      );
      assert.equal(await page.evaluate(() => window.view.window.constructor.name), 'UIWindow');
      assert.deepEqual(problems, []);
    });

    it('warns once, in the plain script, of a property that UIKit has and we lack', async () => {
      const { page, problems } = await open('page.html');
      await page.$$eval('ui-scroll-view', (views) => {
        for (const view of [...views, ...views]) view.scrollsToTop = false;
      });
      assert.equal(problems.length, 1);
      assert.match(problems[0], /UIScrollView\.scrollsToTop is part of UIKit but not/);
    });

    it('lets a bundler leave out what is not imported', async () => {
      for (const [contents, needed, unneeded] of [
        ["import 'uikit-elements/view'", 'view', /modules\/(scroll|paging|text|gestures)\//],
        ["import 'uikit-elements/scroll-view'", 'scroll', /modules\/(paging|text)\//],
        [
          "import 'uikit-elements/page-view-controller'",
          'paging',
          /modules\/(text|scroll\/scroller-surface|animation)/,
        ],
        [
          "import 'uikit-elements/text-field'",
          'text',
          /modules\/(scroll|paging|attributed-text)\//,
        ],
        [
          "import { CGRect } from 'uikit-elements/classes'; window.x = CGRect",
          'geometry',
          /modules\/inspector\//,
        ],
      ] as const) {
        const { files } = await bundle(contents);
        assert.ok(
          files.some((file) => file.includes(`modules/${needed}/`)),
          contents,
        );
        assert.deepEqual(
          files.filter((file) => unneeded.test(file)),
          [],
          contents,
        );
      }
    });
  });
}
