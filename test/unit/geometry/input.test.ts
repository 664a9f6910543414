import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkLabels, clamp, describeValue, parseNumbers } from '@uikit-elements/geometry';
import fc from 'fast-check';

const check = (...property) => fc.assert(fc.property(...property), { seed: 3, numRuns: 2000 });

test('parseNumbers reads what people type', () => {
  const spellings = [
    '0 -10 100 0.5',
    '0,-10,100,.5',
    ' \n0px, -10PX,\t100pt 0.5Pt ',
    '{{0, -10}, {100, 0.5}}',
    '[[0,-10],[100,0.5]]',
    '(0 -10, 100 0.5)',
    '0\u00a0\u221210\u202f100\u00a00.5',
    '-0 -1E1 +100. 5e-1',
  ];
  for (const text of spellings) assert.deepEqual(parseNumbers(text), [0, -10, 100, 0.5], text);
});

test('parseNumbers gives null rather than a guess', () => {
  const unreadable = [
    '',
    ' ',
    '{}',
    '1,,2',
    '1,',
    '50%',
    '2em',
    'px',
    '1px2',
    '1-2',
    '1.2.3',
    '0x10',
    '1e',
    '-',
    '.',
    'NaN',
    'Infinity',
    '1e999',
  ];
  for (const text of unreadable) assert.equal(parseNumbers(text), null, text);
});

test('parseNumbers reads back any finite numbers', () =>
  check(
    fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 }),
    fc.constantFrom(' ', ',', ' , ', '\u00a0', 'px ', 'PT,', '}, {'),
    (numbers, separator) =>
      assert.deepEqual(
        parseNumbers(numbers.join(separator)),
        numbers.map((n) => n + 0),
      ),
  ));

test('parseNumbers gives finite numbers or null for any text', () =>
  check(
    fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'019.eE+-, {}px\u2212') }),
    ),
    (text) => {
      const numbers = parseNumbers(text);
      return numbers === null || (numbers.length > 0 && numbers.every(Number.isFinite));
    },
  ));

// A quadratic pattern would need hours for these.
test('parseNumbers gets through long near misses', () => {
  for (const unit of ['1', ' ', '{', '1.', '1e1'])
    assert.equal(parseNumbers(`${unit.repeat(2e6)}!`), null);
});

test('clamp, where min wins over max', () => {
  assert.deepEqual([clamp(-1, 0, 5), clamp(3, 0, 5), clamp(9, 0, 5), clamp(3, 5, 0)], [0, 3, 5, 5]);
});

test('checkLabels names the call, the label and the allowed ones', () => {
  const convert = (options) => checkLabels('UIView.convert', options, ['to', 'from']);
  for (const options of [undefined, {}, { to: null }, Object.create(null)])
    assert.doesNotThrow(() => convert(options));
  assert.throws(
    () => convert({ to: 1, into: 2 }),
    new TypeError('UIView.convert: unknown label "into". Use { to, from }.'),
  );
  for (const options of [null, true, 0, 'to', [], () => {}, new EventTarget()]) {
    assert.throws(
      () => convert(options),
      /^TypeError: UIView.convert: expected \{ to, from \}, got /,
    );
  }
});

test('describeValue tells kinds apart', () => {
  assert.deepEqual([5, '5', null, [1, 2], { x: 1, y: 2 }, clamp, Symbol('s')].map(describeValue), [
    '5',
    '"5"',
    'null',
    'an array of 2',
    '{ x, y }',
    'a function',
    'Symbol(s)',
  ]);
});

test('describeValue is short and never throws', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  assert.equal(describeValue(proxy), 'an object');
  assert.equal(describeValue('x'.repeat(1000)).length, 63);
  check(
    fc.anything({ withNullPrototype: true, withBigInt: true, withMap: true, withDate: true }),
    (value) => describeValue(value).length <= 63,
  );
});
