import assert from 'node:assert/strict';
import { it } from 'node:test';
import { CGAffineTransform } from '@uikit-elements/geometry';
import { bouncySpring, fittedSpring } from '../../../packages/animation/src/curves.js';
import { compose, decompose } from '../../../packages/animation/src/decomposition.js';

it('puts a decomposed transform together again, mirrored, skewed or flat', () => {
  for (const numbers of [
    [2, 1, -3, 4, 5, 6],
    [-1, 0, 0, 1, 0, 0],
    [1, 2, 3, -4, 0, 0],
    [0, 0, 0, 2, 0, 0],
    [0, 0, 0, 0, 1, 1],
  ]) {
    const { a, b, c, d, tx, ty } = compose(decompose(new CGAffineTransform(...numbers)));
    [a, b, c, d, tx, ty].forEach((value, i) => assert.ok(Math.abs(value - numbers[i]) < 1e-9));
  }
});

it('brings every spring to rest by its end', () => {
  const springs = [
    ...[0.2, 0.7, 0.999, 1, 3].map((ratio) => fittedSpring(ratio, 1)),
    ...[-0.999, -0.5, 0, 0.5, 0.99].map((bounce) => bouncySpring(0.5, bounce, 0)),
  ];
  for (const { at, css } of springs) {
    assert.doesNotMatch(css, /NaN|Infinity/);
    // UIKit's fit leaves a swing of a thousandth over the damping ratio.
    assert.ok(Math.abs(at(0.9999) - 1) < 0.001 / 0.2, `${at(0.9999)}`);
  }
});

it('starts a spring at its initial velocity', () => {
  const seconds = 2;
  for (const ratio of [0.5, 1]) {
    assert.ok(Math.abs(fittedSpring(ratio, seconds, 3).at(1e-6) / (1e-6 * seconds) - 3) < 0.01);
  }
});
