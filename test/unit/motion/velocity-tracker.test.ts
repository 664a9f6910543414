import assert from 'node:assert/strict';
import { test } from 'node:test';
import { VelocityTracker } from '@uikit-elements/motion';
import fc from 'fast-check';
import { assertNear, check, velocities } from './support.js';

const STILL = { x: 0, y: 0 };

/** A tracker that has seen `[time, x]` samples. */
function tracked(...samples) {
  const tracker = new VelocityTracker();
  for (const [time, x] of samples) tracker.add(time, x, 0);
  return tracker;
}

test('a steady velocity is found at any event rate', () =>
  check(
    velocities,
    velocities,
    fc.array(fc.integer({ min: 4, max: 100 }), { minLength: 1 }),
    (x, y, gaps) => {
      const tracker = new VelocityTracker();
      let time = 0;
      for (const gap of [0, ...gaps]) {
        time += gap;
        tracker.add(1e9 + time, x * time, y * time);
      }
      assertNear(tracker.velocity(1e9 + time).x, x, 1e-9);
      assertNear(tracker.velocity(1e9 + time).y, y, 1e-9);
    },
  ));

test('only the latest movement counts', () => {
  const thereAndBack = Array.from({ length: 38 }, (_, n) => [n * 10, 600 - Math.abs(n - 30) * 20]);
  assertNear(tracked(...thereAndBack).velocity(370).x, -2, 1e-9);
});

test('a pause before the lift leaves no velocity', () => {
  assert.deepEqual(tracked([0, 0], [16, 32]).velocity(117), STILL);
  assert.deepEqual(tracked([0, 0], [16, 32], [60, 32], [117, 32]).velocity(117), STILL);
});

test('a lift that repeats the last position does not slow a flick', () =>
  assertNear(tracked([0, 0], [16, 32], [30, 32]).velocity(30).x, 2, 1e-9));

test('a flick after a hold is measured from the end of the hold', () => {
  assertNear(tracked([0, 0], [500, 0], [516, 32]).velocity(516).x, 2, 1e-9);
  assertNear(tracked([0, 0], [500, 10], [516, 42]).velocity(516).x, 2, 1e-9);
});

test('of samples with one timestamp the last counts', () => {
  assert.deepEqual(tracked([5, 0], [5, 50]).velocity(5), STILL);
  assertNear(tracked([0, 0], [16, 5], [16, 32]).velocity(16).x, 2, 1e-9);
});

test('a burst of samples is no faster than one frame at 240 Hz allows', () =>
  assertNear(tracked([0, 0], [0.1, 20]).velocity(1).x, 5, 1e-9));

test('unusable samples are ignored, and a clock that steps back starts afresh', () => {
  assertNear(tracked([0, 0], [8, NaN], [NaN, 4], [16, 32]).velocity(16).x, 2, 1e-9);
  assertNear(tracked([90, 500], [0, 0], [16, 32]).velocity(16).x, 2, 1e-9);
});

test('there is no velocity before a second sample', () => {
  assert.deepEqual(tracked().velocity(0), STILL);
  assert.deepEqual(tracked([32, 64]).velocity(32), STILL);
});
