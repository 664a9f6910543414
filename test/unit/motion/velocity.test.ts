import assert from 'node:assert/strict';
import { test } from 'node:test';
import { estimateVelocity } from '@uikit-elements/motion';
import fc from 'fast-check';
import { assertNear, check, velocities } from './support.js';

const STILL = { x: 0, y: 0 };

/** Samples from `[time, x, y]`, where `y` may be left out. */
const samplesOf = (rows) =>
  rows.map(([timeStamp, clientX, clientY = 0]) => ({ timeStamp, clientX, clientY }));
const velocityAt = (now, ...rows) => estimateVelocity(samplesOf(rows), now);

test('a steady velocity is found at any event rate', () =>
  check(
    velocities,
    velocities,
    fc.array(fc.integer({ min: 4, max: 100 }), { minLength: 1 }),
    (x, y, gaps) => {
      let time = 0;
      const rows = [0, ...gaps].map((gap) => [1e9 + (time += gap), x * time, y * time]);
      assertNear(velocityAt(1e9 + time, ...rows).x, x, 1e-9);
      assertNear(velocityAt(1e9 + time, ...rows).y, y, 1e-9);
    },
  ));

test('only the latest movement counts', () => {
  const thereAndBack = Array.from({ length: 38 }, (_, n) => [n * 10, 600 - Math.abs(n - 30) * 20]);
  assertNear(velocityAt(370, ...thereAndBack).x, -2, 1e-9);
});

test('a pause before the lift leaves no velocity', () => {
  assert.deepEqual(velocityAt(117, [0, 0], [16, 32]), STILL);
  assert.deepEqual(velocityAt(117, [0, 0], [16, 32], [60, 32], [117, 32]), STILL);
});

test('a lift that repeats the last position does not slow a flick', () =>
  assertNear(velocityAt(30, [0, 0], [16, 32], [30, 32]).x, 2, 1e-9));

test('a flick after a hold is measured from the end of the hold', () => {
  assertNear(velocityAt(516, [0, 0], [500, 0], [516, 32]).x, 2, 1e-9);
  assertNear(velocityAt(516, [0, 0], [500, 10], [516, 42]).x, 2, 1e-9);
});

test('of samples with one timestamp the last counts', () => {
  assert.deepEqual(velocityAt(5, [5, 0], [5, 50]), STILL);
  assertNear(velocityAt(16, [0, 0], [16, 5], [16, 32]).x, 2, 1e-9);
});

test('a burst of samples is no faster than one frame at 240 Hz allows', () =>
  assertNear(velocityAt(1, [0, 0], [0.1, 20]).x, 5, 1e-9));

test('a clock that steps back starts afresh', () => {
  assertNear(velocityAt(16, [90, 500], [0, 0], [16, 32]).x, 2, 1e-9);
});

test('there is no velocity before a second sample', () => {
  assert.deepEqual(velocityAt(0), STILL);
  assert.deepEqual(velocityAt(32, [32, 64]), STILL);
});
