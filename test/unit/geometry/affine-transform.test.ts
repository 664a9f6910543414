import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CGAffineTransform, CGPoint, CGRect, CGSize } from '@uikit-elements/geometry';
import fc from 'fast-check';

const { identity } = CGAffineTransform;
const entry = fc.integer({ min: -40, max: 40 }).map((n) => n / 4);
const entries = (length) => fc.array(entry, { minLength: length, maxLength: length });
const transform = entries(6).map((numbers) => new CGAffineTransform(numbers));
const point = entries(2).map((numbers) => new CGPoint(numbers));
const check = (...property) => fc.assert(fc.property(...property), { seed: 2, numRuns: 500 });

function assertClose(struct, expected) {
  Object.values(struct).forEach((value, index) =>
    assert.ok(Math.abs(value - expected[index]) < 1e-9, `${struct} is not ${expected}`),
  );
}

test("Swift's initialisers", () => {
  assertClose(new CGAffineTransform({ translationX: 3, y: 4 }), [1, 0, 0, 1, 3, 4]);
  assertClose(new CGAffineTransform({ scaleX: 3, y: 4 }), [3, 0, 0, 4, 0, 0]);
  assertClose(new CGAffineTransform({ rotationAngle: Math.PI / 2 }), [0, 1, -1, 0, 0, 0]);
  assert.deepEqual(new CGAffineTransform({ rotationAngle: 0 }), identity);
});

test('initialisers cannot be mixed or left incomplete', () => {
  assert.throws(() => new CGAffineTransform({ scaleX: 2, scaleY: 2 }), /"scaleY".*scaleX, y/);
  assert.throws(() => new CGAffineTransform({ scaleX: 2, y: 2, rotationAngle: 1 }), TypeError);
  assert.throws(() => new CGAffineTransform({ translationX: 2 }), TypeError);
  assert.throws(() => new CGAffineTransform({ rotationAngle: Infinity }), RangeError);
});

test('isIdentity looks at the value', () => {
  assert.ok(identity.isIdentity && new CGAffineTransform(1, 0, 0, 1, 0, 0).isIdentity);
  assert.ok(!identity.with({ ty: 1 }).isIdentity);
});

test('translatedBy, scaledBy and rotated act before the receiver', () => {
  const stretch = new CGAffineTransform(2, 0, 0, 3, 10, 20);
  assertClose(stretch.translatedBy({ x: 1, y: 1 }), [2, 0, 0, 3, 12, 23]);
  assertClose(stretch.scaledBy({ x: 2, y: 5 }), [4, 0, 0, 15, 10, 20]);
  assertClose(stretch.rotated({ by: Math.PI / 2 }), [0, 3, -2, 0, 10, 20]);
});

test('a point is translated and a size is not', () => {
  assertClose(new CGPoint(1, 10).applying([1, 2, 3, 4, 5, 6]), [36, 48]);
  assertClose(new CGSize(1, 10).applying([1, 2, 3, 4, 5, 6]), [31, 42]);
});

test('a transform with no inverse is returned as it is', () => {
  const flat = new CGAffineTransform({ scaleX: 0, y: 1 });
  assert.equal(flat.inverted(), flat);
});

test('the infinite rect stays infinite', () => {
  assert.ok(CGRect.infinite.applying({ rotationAngle: 1 }).isInfinite);
});

test('concatenating applies the receiver, then the argument', () =>
  check(transform, transform, point, (first, second, p) =>
    p.applying(first.concatenating(second)).equalTo(p.applying(first).applying(second)),
  ));

test('inverted undoes the transform', () =>
  check(transform, (t) => {
    fc.pre(t.a * t.d !== t.b * t.c);
    assertClose(t.concatenating(t.inverted()), [1, 0, 0, 1, 0, 0]);
  }));

test('a transformed rect is the box around its transformed corners', () =>
  check(transform, entries(4), (t, [x, y, width, height]) =>
    [
      [x, y],
      [x + width, y],
      [x, y + height],
      [x + width, y + height],
    ]
      .map((corner) => new CGRect({ origin: new CGPoint(corner).applying(t), size: CGSize.zero }))
      .reduce((box, corner) => box.union(corner))
      .equalTo(new CGRect(x, y, width, height).applying(t)),
  ));
