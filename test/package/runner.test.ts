import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { it } from 'node:test';
import { root } from '../../scripts/lib/paths.js';

it('fails a browser test for each kind of stray problem, and goes on to the next', () => {
  const args = ['scripts/test-browser.js', 'chromium', 'test/harness/failing.test.ts'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  for (const problem of ['a warning', 'a logged error', 'a thrown error', 'a rejection']) {
    assert.ok(stdout.includes(problem), stdout);
  }
  assert.match(stdout, /\n1 passed, 4 failed, 0 skipped\n$/);
  assert.equal(status, 1);
});
