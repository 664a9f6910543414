import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ease } from '@uikit-elements/motion';
import { assertNear, assertSound, assertVelocityIsSlope } from './support.js';

test('ease is half a cosine wave over 300 ms', () => {
  const motion = ease({ from: 100, target: 500 });
  assert.equal(motion.duration, 300);
  assertNear(motion.position(100), 200, 1e-9);
  assertNear(motion.position(150), 300, 1e-9);
  assertSound(motion, 100);
  assertVelocityIsSlope(motion, 0.001);
});

test('ease takes another duration', () => {
  assertNear(ease({ from: 0, target: -400, duration: 900 }).position(600), -300, 1e-9);
  assert.equal(ease({ from: 0, target: 400, duration: 0 }).position(-1), 400);
});

test('ease takes no time to go nowhere', () =>
  assert.equal(ease({ from: 5, target: 5 }).duration, 0));
