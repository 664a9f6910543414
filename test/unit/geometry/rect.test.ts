import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CGPoint, CGRect, CGSize } from '@uikit-elements/geometry';
import fc from 'fast-check';

// Quarters add and subtract without rounding, so the laws hold exactly.
const quarter = fc.integer({ min: -200, max: 200 }).map((n) => n / 4);
const point = fc.tuple(quarter, quarter);
const realRect = fc.tuple(quarter, quarter, quarter, quarter).map((numbers) => new CGRect(numbers));
const anyRect = fc.oneof(
  { arbitrary: realRect, weight: 9 },
  { arbitrary: fc.constant(CGRect.null), weight: 1 },
);

const law = (name, ...property) =>
  test(name, () => fc.assert(fc.property(...property), { seed: 1, numRuns: 500 }));
const is = (rect, ...numbers) => assert.equal(String(rect), String(new CGRect(...numbers)));
const box = new CGRect(10, 20, 100, 50);

test('a rect is made from origin and size, or from inherited getters as a DOMRect has', () => {
  is(new CGRect({ origin: [10, 20], size: new CGSize(100, 50) }), box);
  is(new CGRect(Object.create({ x: 10, y: 20, width: 100, height: 50, top: 20 })), box);
  assert.throws(
    () => CGRect.from({ origin: [1, 2] }, 'UIView.frame'),
    /^TypeError: UIView.frame: expected CGSize/,
  );
});

test('edges, middle and parts', () => {
  assert.deepEqual(
    [box.minX, box.midX, box.maxX, box.minY, box.midY, box.maxY],
    [10, 60, 110, 20, 45, 70],
  );
  assert.deepEqual([box.origin, box.size], [new CGPoint(10, 20), new CGSize(100, 50)]);
});

test('a negative size is kept in origin and size, and standardised elsewhere', () => {
  const flipped = new CGRect(110, 70, -100, -50);
  assert.deepEqual([flipped.origin, flipped.size], [new CGPoint(110, 70), new CGSize(-100, -50)]);
  assert.deepEqual({ ...flipped }, { ...box });
  assert.equal(String(new CGRect(flipped)), '{{110, 70}, {-100, -50}}');
  assert.ok(flipped.equalTo(box) && box.equalTo([110, 70, -100, -50]));
  is(flipped.standardized, box);
  is(flipped.with({ x: flipped.x + 1 }), 11, 20, 100, 50);
  is(flipped.with({ origin: [0, 0] }), 0, 0, -100, -50);
});

test('with takes origin and size, and a single field wins over them', () => {
  is(box.with({ size: [1, 2] }), 10, 20, 1, 2);
  is(box.with({ origin: CGPoint.zero, y: 7, width: 3 }), 0, 7, 3, 50);
  assert.throws(() => box.with({ origin: null }), /^TypeError: CGRect.with/);
});

test('null, empty and infinite', () => {
  const flags = (rect) => [rect.isNull, rect.isEmpty, rect.isInfinite];
  assert.deepEqual(flags(box), [false, false, false]);
  assert.deepEqual(flags(CGRect.null), [true, true, false]);
  assert.deepEqual(flags(new CGRect(0, Infinity, 5, 5)), [true, true, false]);
  assert.deepEqual(flags(box.with({ height: 0 })), [false, true, false]);
  assert.deepEqual(flags(CGRect.infinite), [false, false, true]);
  assert.equal(String(CGRect.null), '{{inf, inf}, {0, 0}}');
  assert.ok(CGRect.null.equalTo([0, Infinity, 5, 5]));
  assert.ok(CGRect.infinite.union(box).isInfinite && CGRect.infinite.contains(box));
  is(CGRect.infinite.intersection(box), box);
});

test('every operation keeps null null', () => {
  const rect = CGRect.null;
  const results = [
    rect.standardized,
    rect.integral,
    rect.offsetBy({ dx: 1, dy: 1 }),
    rect.insetBy({ dx: -1, dy: -1 }),
    rect.inset({ by: [-1, -1, -1, -1] }),
    rect.applying({ rotationAngle: 1 }),
    rect.intersection(box),
    ...Object.values(rect.divided({ atDistance: 1, from: 'minXEdge' })),
  ];
  for (const result of results) assert.deepEqual(result, rect);
});

test('offsets and insets', () => {
  is(box.offsetBy({ dx: 1, dy: -2 }), 11, 18, 100, 50);
  is(box.insetBy({ dx: 5, dy: -10 }), 15, 10, 90, 70);
  is(box.insetBy({ dx: 0, dy: 25 }), 10, 45, 100, 0);
  assert.ok(box.insetBy({ dx: 0, dy: 26 }).isNull);
  is(box.inset({ by: { top: 1, left: 2, bottom: 3, right: 4 } }), 12, 21, 94, 46);
  is(box.inset({ by: [40, 0, 40, 0] }), 10, 60, 100, -30);
});

test('union and intersection', () => {
  is(box.union([0, 30, 20, 100]), 0, 20, 110, 110);
  is(box.intersection([0, 30, 20, 100]), 10, 30, 10, 40);
  is(box.intersection([110, 20, 5, 5]), 110, 20, 0, 5);
  assert.ok(box.intersects([110, 20, 5, 5]));
  assert.ok(!box.intersects([111, 20, 5, 5]));
});

test('contains takes in the minimum edges and leaves out the maximum ones', () => {
  assert.deepEqual(
    [[10, 20], { x: 109.9, y: 69.9 }, [110, 20], [10, 70]].map((p) => box.contains(p)),
    [true, true, false, false],
  );
  for (const tooWide of [
    [10, 20, 101, 1],
    { x: 10, y: 20, width: 101, height: 1 },
    { origin: [10, 20], size: [101, 1] },
  ]) {
    assert.equal(box.contains(tooWide), false);
  }
});

test('divided slices from each edge', () => {
  const slice = (from, atDistance = 10) => box.divided({ atDistance, from }).slice;
  is(slice('minXEdge'), 10, 20, 10, 50);
  is(slice('maxXEdge'), 100, 20, 10, 50);
  is(slice('minYEdge'), 10, 20, 100, 10);
  is(slice('maxYEdge'), 10, 60, 100, 10);
  is(slice('minXEdge', 500), box);
  is(slice('minXEdge', -5), 10, 20, 0, 50);
});

test('a missing, unknown or positional label is refused', () => {
  assert.throws(
    () => box.insetBy(5, 5),
    /^TypeError: CGRect.insetBy: expected \{ dx, dy \}, got 5/,
  );
  assert.throws(() => box.insetBy(), /^TypeError: CGRect.insetBy/);
  assert.throws(() => box.offsetBy({ dx: 5 }), /^TypeError: CGRect.offsetBy: .* dy/);
  assert.throws(() => box.offsetBy({ x: 5, y: 5 }), /unknown label "x"/);
  assert.throws(() => box.inset(), /^TypeError: CGRect.inset/);
  assert.throws(() => box.divided({ atDistance: 1, from: 'left' }), /minXEdge.*"left"/);
  assert.throws(() => box.divided({ atDistance: NaN, from: 'minXEdge' }), RangeError);
  assert.throws(() => box.contains(null), /^TypeError: CGRect.contains/);
});

for (const operation of ['union', 'intersection']) {
  law(
    `${operation} is commutative, associative and idempotent`,
    anyRect,
    anyRect,
    anyRect,
    (a, b, c) =>
      a[operation](b).equalTo(b[operation](a)) &&
      a[operation](b)
        [operation](c)
        .equalTo(a[operation](b[operation](c))) &&
      a[operation](a).equalTo(a),
  );
}

law(
  'a rect lies between an intersection and a union',
  anyRect,
  anyRect,
  (a, b) => a.union(b).contains(a) && a.contains(a.intersection(b)),
);

law(
  'a rect contains what adds nothing to it',
  anyRect,
  anyRect,
  (a, b) => a.contains(b) === a.union(b).equalTo(a),
);

law(
  'the intersection holds the points that both hold',
  anyRect,
  anyRect,
  point,
  (a, b, p) => a.intersection(b).contains(p) === (a.contains(p) && b.contains(p)),
);

law('a spread rect covers the same area', anyRect, (rect) => rect.equalTo({ ...rect }));

law('integral is the smallest whole rect around', realRect, (rect) => {
  const whole = rect.integral;
  const margins = [
    rect.minX - whole.minX,
    rect.minY - whole.minY,
    whole.maxX - rect.maxX,
    whole.maxY - rect.maxY,
  ];
  return Object.values(whole).every(Number.isInteger) && margins.every((m) => m >= 0 && m < 1);
});

law(
  'slice and remainder tile the rect',
  realRect,
  quarter,
  fc.constantFrom('minXEdge', 'minYEdge', 'maxXEdge', 'maxYEdge'),
  (rect, atDistance, from) => {
    const { slice, remainder } = rect.divided({ atDistance, from });
    const seam = slice.intersection(remainder);
    return slice.union(remainder).equalTo(rect) && seam.isEmpty && !seam.isNull;
  },
);

law('moving never rounds the size', fc.double({ min: -1e9, max: 1e9, noNaN: true }), (dx) => {
  const rect = new CGRect(0.1, 0.2, 0.3, 0.7);
  assert.deepEqual(rect.offsetBy({ dx, dy: dx }).size, rect.size);
  assert.deepEqual(rect.applying({ translationX: dx, y: dx }).size, rect.size);
});
