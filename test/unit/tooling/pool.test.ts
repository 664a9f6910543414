import assert from 'node:assert/strict';
import { it } from 'node:test';
import { browserPool, poolSize } from '../../../scripts/runner/pool.js';

/** A pool of numbered browsers, in which the file "crash" takes its page down. */
async function startPool() {
  const stopped = [];
  let count = 0;
  const launch = () => {
    const number = ++count;
    const launcher = {
      initialize() {},
      startSession() {},
      stopSession: async (id) => assert.notEqual(id, 'crash'),
      stop: () => stopped.push(number),
    };
    return { launcher, driver: () => number };
  };
  const pool = browserPool({ name: 'Fake', size: 2, launch });
  await pool.launcher.initialize();
  return { ...pool, stopped };
}

it('a pool gives files that overlap a browser each, and uses a free one again', async () => {
  const { launcher, driver, stopped } = await startPool();
  await Promise.all([launcher.startSession('a'), launcher.startSession('b')]);
  assert.deepEqual([driver('a'), driver('b')], [1, 2]);
  await launcher.stopSession('a');
  await launcher.startSession('c');
  assert.deepEqual([driver('c'), driver('b')], [1, 2]);
  await launcher.stop();
  assert.deepEqual(stopped, [1, 2]);
});

it('a pool replaces a browser whose page has crashed, and still stops it', async () => {
  const { launcher, driver, stopped } = await startPool();
  await launcher.startSession('crash');
  await assert.rejects(launcher.stopSession('crash'));
  await launcher.startSession('next');
  assert.equal(driver('next'), 2);
  await launcher.stop();
  assert.deepEqual(stopped, [1, 2]);
});

it('BROWSERS sets the size of a pool, or is refused by name', () => {
  assert.equal(poolSize(3, { BROWSERS: '1' }), 1);
  assert.equal(poolSize(100, {}), 12);
  for (const BROWSERS of ['0', '-1', '1.5', 'chromium']) {
    assert.throws(() => poolSize(3, { BROWSERS }), /BROWSERS is ".+"\. Give a whole number/);
  }
});
