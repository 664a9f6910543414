import assert from 'node:assert/strict';
import fc from 'fast-check';

/** Evenly spread, where `fc.double` would crowd around zero. */
export const between = (min, max) =>
  fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
export const offsets = between(-3000, 3000);
export const velocities = between(-8, 8);
export const rates = fc.constantFrom(0.998, 0.99, 0.995, 0.9);

export const check = (...property) =>
  fc.assert(fc.property(...property), { seed: 4, numRuns: 200 });

export function assertNear(actual, expected, tolerance) {
  if (!(Math.abs(actual - expected) <= tolerance))
    assert.fail(`${actual} is not within ${tolerance} of ${expected}`);
}

/** Compares a motion with a simulated path, which holds one position for each millisecond. */
export function assertFollows(motion, path, tolerance) {
  path.forEach((position, t) => assertNear(motion.position(t), position, tolerance));
}

/** What every motion promises: it starts at `from`, ends on its target and never jumps. */
export function assertSound(motion, from, lastStep = 0.26) {
  const { duration, target } = motion;
  assertNear(motion.position(0), from, duration ? 1e-6 : lastStep);
  assert.equal(motion.position(-5), motion.position(0));
  assertNear(motion.position(duration - 1e-6), target, lastStep);
  for (const t of [duration, duration + 1, Infinity]) {
    assert.equal(motion.position(t), target);
    assert.equal(motion.velocity(t), 0);
  }
}

/** Checks `velocity` against the slope of `position`, to within a share of the top speed. */
export function assertVelocityIsSlope(motion, share) {
  const times = Array.from({ length: 50 }, (_, index) => (motion.duration * index) / 50);
  const topSpeed = Math.max(...times.map((t) => Math.abs(motion.velocity(t))));
  const step = motion.duration / 1e6;
  for (const t of step ? times : []) {
    const slope = (motion.position(t + step) - motion.position(t)) / step;
    assertNear(motion.velocity(t), slope, share * topSpeed + 1e-4);
  }
}
