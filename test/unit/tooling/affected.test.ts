import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root, testFilesIn } from '../../../scripts/lib/paths.js';
import { affectedTests, changedFiles } from '../../../scripts/runner/affected.js';
import { directoryWith } from './files.js';

describe('the tests that a change affects', () => {
  const cwd = directoryWith({
    'tsconfig.base.json': '{ "compilerOptions": { "paths": { "lib/*": ["./packages/*/src"] } } }',
    'packages/core/src/index.ts': 'export const view = 1;',
    'packages/paging/src/index.ts': "export * from 'lib/core';",
    'test/browser/support.ts': "import 'lib/paging';",
    'test/browser/pager.test.ts': "import './support.js';",
    'test/browser/late.test.ts': "await import('lib/paging');",
    'test/browser/view.test.ts': "import 'lib/core'; await fetch('/docs/views.md');",
  });
  const tests = ['late', 'pager', 'view'].map((name) => `test/browser/${name}.test.ts`);

  for (const [file, expected] of [
    ['packages/paging/src/index.ts', 'late pager'],
    ['packages/core/src/index.ts', 'late pager view'],
    ['test/browser/support.ts', 'pager'],
    ['test/browser/late.test.ts', 'late'],
    ['docs/views.md', 'view'],
    ['README.md', ''],
    ['test/browser/deleted.test.ts', ''],
    ['test/harness/hooks.ts', 'late pager view'],
    ['package-lock.json', 'late pager view'],
  ]) {
    it(`are, for ${file}: ${expected || 'none'}`, async () => {
      const affected = await affectedTests({ cwd, tests, changed: [file] });
      assert.equal(affected.map((path) => /(\w+)\.test/.exec(path)[1]).join(' '), expected);
    });
  }

  it('follow the pager into the tests of this checkout', async () => {
    const affected = await affectedTests({
      cwd: root,
      tests: testFilesIn('test/browser'),
      changed: ['packages/paging/src/ui-page-view-controller.ts'],
    });
    assert.ok(affected.includes('test/browser/paging/input.test.ts'));
    assert.ok(affected.includes('test/browser/entries/order.test.ts'));
    assert.ok(!affected.includes('test/browser/text/editing.test.ts'));
  });
});

it('a change is the last commit, with all that is staged, edited or new', () => {
  const names = ['old', 'committed', 'reverted', 'renamed', 'edited'];
  const cwd = directoryWith({
    ...Object.fromEntries(names.map((name) => [name, name])),
    '.gitignore': 'ignored',
  });
  const write = (name, text = 'new') => writeFileSync(join(cwd, name), text);
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) =>
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], { cwd });
  git('init', '--quiet');
  git('add', '.');
  git('commit', '-m', 'First');
  write('committed');
  write('reverted');
  git('commit', '-am', 'Second');
  write('reverted', 'reverted');
  renameSync(join(cwd, 'renamed'), join(cwd, 'new name'));
  git('add', '.');
  for (const name of ['edited', 'untracked', 'ignored']) write(name);

  const expected = ['committed', 'edited', 'new name', 'renamed', 'reverted', 'untracked'];
  assert.deepEqual(changedFiles(cwd).sort(), expected);
});
