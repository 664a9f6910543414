import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import {
  CGAffineTransform,
  CGPoint,
  CGRect,
  CGSize,
  NSDirectionalEdgeInsets,
  UIEdgeInsets,
  requireFinite,
} from '@uikit-elements/geometry';

const kinds = [
  [CGPoint, { x: 1, y: 2 }, '{1, 2}'],
  [CGSize, { width: 1, height: 2 }, '{1, 2}'],
  [CGRect, { x: 1, y: 2, width: 3, height: 4 }, '{{1, 2}, {3, 4}}'],
  [CGAffineTransform, { a: 1, b: 2, c: 3, d: 4, tx: 5, ty: 6 }, '[1, 2, 3, 4, 5, 6]'],
  [UIEdgeInsets, { top: 1, left: 2, bottom: 3, right: 4 }, '{1, 2, 3, 4}'],
  [NSDirectionalEdgeInsets, { top: 1, leading: 2, bottom: 3, trailing: 4 }, '{1, 2, 3, 4}'],
];

for (const [Kind, fields, text] of kinds) {
  const { name } = Kind;
  const labels = Object.keys(fields);
  const numbers = Object.values(fields);
  const struct = new Kind(...numbers);

  test(`${name} is made from numbers, labels, an array or another`, () => {
    for (const like of [fields, numbers, struct]) {
      assert.deepEqual(new Kind(like), struct);
      assert.deepEqual(Kind.from(like), struct);
      assert.ok(struct.equalTo(like));
    }
    assert.equal(Kind.from(struct), struct);
  });

  test(`${name} does not follow the array it was made from`, () => {
    const source = [...numbers];
    const made = new Kind(source);
    source[0] = 99;
    assert.deepEqual(made, struct);
  });

  test(`${name} shows its numbers to spread, JSON, clones and the console`, () => {
    assert.deepEqual({ ...struct }, fields);
    assert.equal(JSON.stringify(struct), JSON.stringify(fields));
    assert.deepEqual(structuredClone(struct), fields);
    assert.equal(String(struct), text);
    assert.equal(inspect(struct), `${name} ${text}`);
  });

  test(`${name}.with changes one field of a copy`, () => {
    for (const label of labels) {
      const changed = struct.with({ [label]: 50 });
      assert.ok(changed instanceof Kind);
      assert.deepEqual({ ...changed }, { ...fields, [label]: 50 });
      assert.notDeepEqual(changed, struct);
      assert.equal(changed.equalTo(struct), false);
    }
    assert.deepEqual({ ...struct }, fields);
    assert.throws(() => struct.with({ z: 1 }), new RegExp(`^TypeError: ${name}.with: .*"z"`));
    assert.throws(() => struct.with({ [labels[0]]: NaN }), new RegExp(`^RangeError: ${name}.with`));
  });

  test(`${name} refuses assignment in a sloppy script, and names the remedy`, () => {
    const properties = [];
    for (const holder of [struct, Kind.prototype]) {
      for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
        if (get) properties.push(key);
      }
    }
    assert.deepEqual(properties.slice(0, labels.length), labels);
    for (const key of properties) {
      assert.throws(
        () => runInNewContext(`struct.${key} = 5`, { struct }),
        new RegExp(`^TypeError: ${name}.${key} is read-only.*\\.with\\(`),
      );
    }
    assert.ok(Object.isFrozen(struct));
  });

  test(`${name} refuses other kinds and NaN, naming the call`, () => {
    const wrong = [
      undefined,
      null,
      5,
      '1 2',
      {},
      [],
      [...numbers, 7],
      new Array(labels.length),
      () => {},
    ];
    wrong.push(numbers.map(String), { ...fields, [labels[1]]: null });
    for (const value of wrong) {
      assert.throws(() => Kind.from(value, 'UIView.thing'), /^TypeError: UIView.thing: expected/);
    }
    assert.throws(() => new Kind(1), new RegExp(`^TypeError: ${name}: expected`));
    assert.throws(
      () => Kind.from({ ...fields, [labels[1]]: NaN }, 'UIView.thing'),
      new RegExp(`^RangeError: UIView.thing: ${labels[1]} `),
    );
  });

  test(`${name} has no negative zero`, () => {
    assert.deepEqual(
      Object.values(new Kind(numbers.map(() => -0))),
      numbers.map(() => 0),
    );
  });

  test(`requireFinite names the infinite field of ${name}`, () => {
    assert.equal(requireFinite(struct, 'call'), struct);
    for (const label of labels) {
      assert.throws(
        () => requireFinite(struct.with({ [label]: -Infinity }), 'UIView.thing'),
        new RegExp(`^RangeError: UIView.thing: ${label} must be finite`),
      );
    }
  });

  if (Kind !== CGAffineTransform) {
    test(`${name}.zero is what no arguments make`, () => {
      assert.deepEqual(
        Object.values(Kind.zero),
        numbers.map(() => 0),
      );
      assert.deepEqual(new Kind(), Kind.zero);
    });
  }
}

test('assigning through origin or size throws too', () => {
  const frame = new CGRect(1, 2, 3, 4);
  assert.throws(
    () => runInNewContext('frame.origin.x = 5', { frame }),
    /view\.frame = view\.frame\.with\(\{ x: 5 \}\)/,
  );
  assert.throws(
    () => runInNewContext('frame.size.height += 5', { frame }),
    /with\(\{ height: 5 \}\)/,
  );
});

test('the null and infinite rects are not finite', () => {
  assert.throws(() => requireFinite(CGRect.null, 'UIView.frame'), RangeError);
  assert.throws(() => requireFinite(CGRect.infinite, 'UIView.frame'), RangeError);
});

test('one kind of insets does not pass for the other', () => {
  assert.throws(() => UIEdgeInsets.from(NSDirectionalEdgeInsets.zero), TypeError);
});
