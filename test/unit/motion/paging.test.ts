import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pageSettle, pageTarget } from '@uikit-elements/motion';
import fc from 'fast-check';
import { simulatePageSettle } from './simulations.js';
import { assertFollows, assertNear, assertSound, check, offsets, velocities } from './support.js';

const land = (offset, velocity, startPage, layout) =>
  pageTarget({ min: 0, max: 1300, length: 400, ...layout }, offset, velocity, startPage * 400);

test('pageSettle follows the per-millisecond recurrence', () =>
  check(offsets, velocities, offsets, (from, velocity, target) => {
    const motion = pageSettle({ from, velocity, target });
    const path = simulatePageSettle(from, velocity, target);
    assertFollows(motion, path, 0.25);
    assertSound(motion, from);
    assertNear(motion.velocity(0), velocity, 1e-6);
    assertNear(motion.velocity(50), path[50] - path[49], 1e-6);
    assert.ok(motion.duration < 750);
  }));

test('pageSettle at rest on its page takes no time', () => {
  assert.equal(pageSettle({ from: 400, velocity: 0, target: 400 }).duration, 0);
});

test('a slow release goes to the nearest page', () => {
  assert.deepEqual([land(599, 0.29, 1), land(601, -0.29, 1), land(199, 0, 1)], [400, 800, 0]);
});

test('a flick goes to the next stop in its direction', () => {
  assert.deepEqual([land(410, 0.3, 1), land(390, -0.3, 1), land(700, -1, 1)], [800, 0, 400]);
  assert.deepEqual([land(400, 1, 1), land(400, -1, 1)], [800, 0]);
});

test('rounding does not cost a flick its page', () => {
  assert.deepEqual([land(400 - 1e-9, 1, 1), land(400 + 1e-9, -1, 1)], [800, 0]);
});

test('a short last page stops at max', () => {
  assert.deepEqual(
    [land(1240, 0, 3), land(1260, 0, 3), land(1210, 1, 3), land(1290, -1, 4)],
    [1200, 1300, 1300, 1200],
  );
});

test('a flick out of overscroll comes back to the end', () => {
  assert.deepEqual(
    [land(-30, 1, 0), land(-30, -1, 0), land(1330, -1, 4), land(1330, 1, 4)],
    [0, 0, 1300, 1300],
  );
});

test('stops count from min', () => assert.equal(land(0, 1, 0, { min: -20 }), 380));

test('a view with no length stays where it is', () =>
  assert.equal(land(50, 1, 0, { length: 0 }), 50));

test('a gesture lands on its own page or a neighbour', () =>
  check(offsets, velocities, fc.integer({ min: 0, max: 4 }), (offset, velocity, startPage) =>
    [0, 400, 800, 1200, 1300]
      .slice(Math.max(0, startPage - 1), startPage + 2)
      .includes(land(offset, velocity, startPage)),
  ));
