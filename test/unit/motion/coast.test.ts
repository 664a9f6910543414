import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  MIN_DECELERATION_VELOCITY,
  bounce,
  coast,
  inverseRubberBand,
  rubberBand,
} from '@uikit-elements/motion';
import fc from 'fast-check';
import { simulateDeceleration, simulateSpring } from './simulations.js';
import {
  assertFollows,
  assertNear,
  assertSound,
  assertVelocityIsSlope,
  between,
  check,
  offsets,
  rates,
  velocities,
} from './support.js';

const range = { rate: 0.998, min: 0, max: 1000, bounces: true };
/** Points that a bounce may have left when it ends. */
const LAST_STEP = 0.5;

test('bounce is a critically damped spring that ends once it cannot be seen to move', () =>
  check(between(-400, 400), velocities, (from, velocity) => {
    const motion = bounce({ from, velocity, target: 20 });
    const path = simulateSpring(from, velocity, 20);
    assertFollows(motion, path, LAST_STEP);
    assertSound(motion, from, LAST_STEP);
    assertVelocityIsSlope(motion, 0.001);
    assertNear(
      motion.duration,
      path.findLastIndex((x) => Math.abs(x - 20) > 0.45),
      8,
    );
  }));

test("a bounce ends within a frame of UIKit's", () => {
  // From the release to scrollViewDidEndDecelerating, in traces of the iOS 26.1 simulator.
  assertNear(coast({ ...range, from: -79, velocity: -1.75 }).duration, 749, 16);
  assertNear(coast({ ...range, from: 1235, velocity: 0.625 }).duration, 694, 16);
});

test('a bounce from nowhere is refused', () => {
  assert.throws(() => bounce({ from: NaN, velocity: 0, target: 0 }), RangeError);
  assert.throws(() => bounce({ from: 9, velocity: Infinity, target: 0 }), RangeError);
});

test('a coast that meets no edge is plain deceleration', () =>
  assertFollows(
    coast({ ...range, from: 100, velocity: 1 }),
    simulateDeceleration(100, 1, 0.998),
    0.02,
  ));

test('a slow release does not coast', () => {
  const slow = coast({ ...range, from: 100, velocity: 0.249 });
  assert.deepEqual([slow.duration, slow.target], [0, 100]);
  assert.ok(coast({ ...range, from: 100, velocity: MIN_DECELERATION_VELOCITY }).duration > 0);
});

test('coasting into an edge hands its velocity to the spring', () =>
  check(
    between(1.1, 8),
    fc.constantFrom(1, -1),
    fc.integer({ min: 0, max: 500 }),
    (speed, direction, arrival) => {
      const approach = simulateDeceleration(0, speed * direction, 0.998).slice(0, arrival + 1);
      const edge = approach.pop();
      const limits = direction > 0 ? { min: -1, max: edge } : { min: edge, max: 1 };
      const release = { ...range, ...limits, from: 0, velocity: speed * direction };
      const rebound = simulateSpring(edge, release.velocity * 0.998 ** arrival, edge);
      assertFollows(coast(release), [...approach, ...rebound], LAST_STEP);
      assertVelocityIsSlope(coast(release), 0.002);

      const stopped = coast({ ...release, bounces: false });
      assertNear(stopped.duration, arrival, 1e-6);
      assertFollows(stopped, [...approach, edge, edge], 1e-6);
    },
  ));

test('a release in overscroll adds an outward velocity and ignores an inward one', () => {
  assertFollows(
    coast({ ...range, from: -80, velocity: 0 }),
    simulateSpring(-80, 0.8, 0),
    LAST_STEP,
  );
  assertFollows(
    coast({ ...range, from: -80, velocity: 3 }),
    simulateSpring(-80, 0.8, 0),
    LAST_STEP,
  );
  assertFollows(
    coast({ ...range, from: 1080, velocity: 3 }),
    simulateSpring(1080, 2.2, 1000),
    LAST_STEP,
  );
});

test('without bounces, content past an edge is put back at once', () => {
  const motion = coast({ ...range, from: 1080, velocity: 3, bounces: false });
  assert.deepEqual([motion.duration, motion.position(0)], [0, 1000]);
});

test('every release ends in range', () =>
  check(offsets, velocities, rates, between(-100, 3000), (from, velocity, rate, max) => {
    const motion = coast({ ...range, from, velocity, rate, max });
    assertSound(motion, from, LAST_STEP);
    assert.ok(motion.target >= 0 && motion.target <= Math.max(0, max));
  }));

test("the rubber band follows UIKit's curve both ways, and can be undone", () =>
  check(offsets, between(10, 1000), (overshoot, length) => {
    const shown = rubberBand(overshoot, length);
    assertNear(
      shown,
      Math.sign(overshoot) * (1 - 1 / ((0.55 * Math.abs(overshoot)) / length + 1)) * length,
      1e-9,
    );
    assertNear(inverseRubberBand(shown, length), overshoot, 1e-6);
  }));

test('the rubber band stays finite with no length, or stretched past its length', () => {
  assert.deepEqual([rubberBand(0, 0), rubberBand(5, 0), inverseRubberBand(5, 0)], [0, 0, 0]);
  assertNear(rubberBand(inverseRubberBand(-500, 400), 400), -400, 0.5);
});
