import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  DecelerationRate,
  deceleration,
  decelerationTo,
  proposedTarget,
} from '@uikit-elements/motion';
import { simulateDeceleration } from './simulations.js';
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

const rate = DecelerationRate.normal;

test('deceleration loses the same share of its velocity each millisecond', () =>
  check(offsets, velocities, rates, (from, velocity, rate) => {
    const motion = deceleration({ from, velocity, rate });
    const path = simulateDeceleration(from, velocity, rate);
    assertFollows(motion, path, 0.02);
    assert.equal(Math.ceil(motion.duration), path.length - 1);
    assertSound(motion, from);
    assertVelocityIsSlope(motion, 1 - rate);
  }));

test('the proposed target is a little past the resting point', () => {
  const release = { from: 100, velocity: 2, rate };
  assertNear(proposedTarget(release), 1094.005, 0.001);
  assertNear(deceleration(release).target, 1093.01, 0.001);
  assertNear(
    proposedTarget({ from: 0, velocity: -2, rate: DecelerationRate.fast }),
    -198.003,
    0.001,
  );
  assert.equal(proposedTarget({ ...release, velocity: 0.24 }), 100);
});

test('input that would never come to rest is refused', () => {
  for (const fault of [
    { rate: 1 },
    { rate: 1.5 },
    { rate: -1 },
    { velocity: NaN },
    { from: Infinity },
  ]) {
    assert.throws(() => deceleration({ from: 0, velocity: 1, rate, ...fault }), RangeError);
  }
});

test('a landing retargeted to where it would rest anyway is plain deceleration', () =>
  check(between(0.25, 8), (velocity) => {
    const path = simulateDeceleration(0, velocity, rate);
    assertFollows(decelerationTo({ from: 0, velocity, rate, target: path.at(-1) }), path, 0.05);
  }));

test('a retargeted landing only ever moves towards its target', () =>
  check(offsets, velocities, offsets, rates, (from, velocity, target, rate) => {
    const motion = decelerationTo({ from, velocity, target, rate });
    assertSound(motion, from);
    assertVelocityIsSlope(motion, 0.02);
    assert.ok(motion.duration < 5500);
    for (let t = 0; t < motion.duration; t += 8) {
      assert.ok((motion.position(t + 8) - motion.position(t)) * Math.sign(target - from) >= 0);
    }
  }));

test('it starts at the release velocity when there is room to brake', () =>
  check(between(0, 8), between(330, 20000), rates, (velocity, target, rate) =>
    assertNear(decelerationTo({ from: 0, velocity, target, rate }).velocity(0), velocity, 1e-9),
  ));

test('it starts from rest when the target is behind', () => {
  const motion = decelerationTo({ from: 0, velocity: 3, target: -300, rate });
  assertNear(motion.velocity(0), 0, 0);
  assert.ok(motion.duration > 300 && motion.duration < 1000);
});

test('a target where the content already is stops it dead', () => {
  for (const velocity of [0, 3, -3])
    assert.equal(decelerationTo({ from: 50, velocity, target: 50, rate }).duration, 0);
});
