import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/paths.js';
import { manual, parsePage, readPage } from './support/pages.js';
import { useExampleRunner } from './support/runner.js';

const folder = new URL('setups/', import.meta.url);
const setupFileOf = (path) => path.replace(/^docs\/|\.md$/g, '').toLowerCase() + '.js';

const pages = await Promise.all(
  manual.map(async (path) => {
    const file = setupFileOf(path);
    const url = new URL(file, folder);
    const exists = existsSync(url);
    const setups = exists ? (await import(url.href)).default : {};
    return { path, ...readPage(path), setups, setupUrl: exists && `/test/docs/setups/${file}` };
  }),
);

function runInNode(blocks) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    input: blocks.map(({ code }) => code).join('\n'),
    cwd: root,
    // With this variable, the example's own tests would report in a binary form.
    env: { ...process.env, NODE_TEST_CONTEXT: undefined },
    encoding: 'utf8',
  });
  assert.deepEqual([status, stderr], [0, ''], stdout + stderr);
}

describe('the examples in the docs', () => {
  const run = useExampleRunner();

  for (const { path, examples, excused, setups, setupUrl } of pages) {
    for (const [anchor, own] of examples) {
      it(`${path}#${anchor}`, () => {
        if (own.some(({ code }) => code.includes("from 'node:"))) return runInNode(own);
        const { markup, after } = setups[anchor] ?? {};
        const borrowed = after ? examples.get(after) : [];
        const blocks = [...borrowed.map((block) => ({ ...block, isBorrowed: true })), ...own];
        return run({ blocks, markup, setupUrl, anchor });
      });
    }
    for (const { anchor, reason } of excused) it(`${path}#${anchor}`, { skip: reason });
  }

  it('leave no set-up unused', () => {
    const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
    assert.equal(files.length, pages.filter(({ setupUrl }) => setupUrl).length);
    const unused = pages.flatMap(({ path, examples, setups }) =>
      Object.keys(setups).flatMap((anchor) => (examples.has(anchor) ? [] : `${path}#${anchor}`)),
    );
    assert.deepEqual(unused, []);
  });

  for (const [fault, language, code, report] of [
    ['an unknown member', 'js', 'new UIView().addSubView();', /addSubView is not a function/],
    ['a warning', 'html', '<ui-view frame="wide"></ui-view>', /warn: .*frame/],
    ['an unknown tag', 'html', '<ui-veiw></ui-veiw>', /not defined: ui-veiw/],
    ['a wrong result', 'ts', 'const a: number = 1;\n[a, a]; // [1, 2]', /\[a, a\]: expected/],
    ['a wrong field', 'js', 'CGPoint.zero; // { x: 1 }', /zero\.x: expected/],
    ['a missing error', 'js', 'CGPoint.zero;\n// TypeError: No.', /no error/],
    ['a function that never runs', 'js', 'const d = { didLoad() {} };', /never ran.*\ndidLoad/],
    ['a missing import', 'js', "import 'uikit-elements/view';\nUILabel;", /UILabel is not defined/],
  ]) {
    it(`would be caught with ${fault}`, () => {
      const { examples } = parsePage(`# Title\n\n\`\`\`${language}\n${code}\n\`\`\``);
      return assert.rejects(run({ blocks: examples.get('title') }), report);
    });
  }

  it('would be caught failing a test of their own in Node', () => {
    const code = "import { test } from 'node:test';\ntest('fails', () => missing());";
    assert.throws(() => runInNode([{ code }]), /missing is not defined/);
  });

  it('are excused one block at a time, and only with a reason', () => {
    const block = '\n\n```js\nrun();\n```\n\n';
    const page = parsePage(
      `# A\n<!-- not run: needs Node -->${block}${block}<!-- not run: -->${block}`,
    );
    assert.deepEqual(page.excused, [{ anchor: 'a', reason: 'needs Node' }]);
    assert.equal(page.examples.get('a').length, 2);
  });
});
