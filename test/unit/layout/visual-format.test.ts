import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { GlobalRegistrator } from '@happy-dom/global-registrator';

GlobalRegistrator.register();
after(() => GlobalRegistrator.unregister());
const { NSLayoutConstraint, UILayoutGuide, UIView } = await import('uikit-elements/auto-layout');

const named = (id) => Object.assign(new UIView(), { id });
const [box, a, b] = ['box', 'a', 'b'].map(named);
box.append(a, b);
const guide = Object.assign(new UILayoutGuide(), { identifier: 'g' });
box.addLayoutGuide(guide);
const make = (withVisualFormat, ...options) =>
  NSLayoutConstraint.constraints({
    withVisualFormat,
    options,
    metrics: { gap: 12, low: 250 },
    views: { a, b, guide, stray: named('stray') },
  });
const equations = (constraints) =>
  constraints.map(({ description }) => description.replace(/^<\S+ |>$|#/g, '')).join('; ');

for (const [format, expected] of Object.entries({
  '[a][b]': 'b.leading == a.trailing',
  'H:[a]-[b]': 'b.leading == a.trailing + 8',
  'V:|[a]-gap-|': 'a.top == box.top; box.bottom == a.bottom + 12',
  '|-[a]-|': 'a.leading == box.leadingMargin; box.trailingMargin == a.trailing',
  '[a(>=70, <=1e2@low)]': 'a.width >= 70; a.width <= 100 @250',
  'V:[a(==b@20)]': 'a.height == b.height @20',
  '[a]-(-4.5,>=gap)-[b]': 'b.leading == a.trailing - 4.5; b.leading >= a.trailing + 12',
  '[a]-20@750-[b]': 'b.leading == a.trailing + 20 @750',
  '|[guide(a)]': 'box.g.leading == box.leading; box.g.width == a.width',
  'V:[a][b] alignAllCenterX': 'b.top == a.bottom; a.centerX == b.centerX',
  '[a][b] alignAllFirstBaseline': 'b.leading == a.trailing; a.firstBaseline == b.firstBaseline',
  '|-[a]-[b] directionLeftToRight': 'a.left == box.leftMargin; b.left == a.right + 8',
  '|-4-[a]-[b] directionRightToLeft': 'box.right == a.right + 4; a.left == b.right + 8',
  'V:[a]-30-[b] spacingBaselineToBaseline': 'b.firstBaseline == a.lastBaseline + 30',
})) {
  test(`reads ${format}`, () =>
    assert.equal(equations(make(...format.split(/ (?=[a-z])/))), expected));
}

test('puts a caret under the fault', () => {
  for (const marked of [
    '^',
    'V:^',
    '[a(40)^-[b]',
    '[a]-^',
    '[a]-5^[b]',
    '[^c]',
    '[^constructor]',
    '[a(^>5)]',
    '[a(5@^0)]',
    '[a(^1e99)]',
    '[a]-^b-|',
    '[a]|^[b]',
    '|^|',
    '|[^stray]',
    '[a(^a)]',
  ]) {
    const format = marked.replace('^', '');
    assert.throws(
      () => make(format),
      (error) => {
        assert.equal(error.name, 'SyntaxError');
        assert.deepEqual(error.message.split('\n').slice(1), [
          format,
          `${' '.repeat(marked.indexOf('^'))}^`,
        ]);
        return true;
      },
    );
  }
});

test('refuses options and arguments that do not suit', () => {
  assert.throws(() => make('[a][b]', 'alignAllLeft'), /horizontal format cannot align on left/);
  assert.throws(() => make('[a]', 'directionLeftToRight', 'directionRightToLeft'), /Choose one/);
  assert.throws(() => make('[a]', 'sideways'), TypeError);
  assert.throws(() => make('[a]'.repeat(400_000)), RangeError);
  const withVisualFormat = '[a(m)]';
  assert.throws(
    () => NSLayoutConstraint.constraints({ withVisualFormat, metrics: { m: NaN }, views: { a } }),
    /metrics\.m/,
  );
  assert.throws(
    () => NSLayoutConstraint.constraints({ withVisualFormat, views: { a: {} } }),
    /views\.a/,
  );
});

test('mutated formats give constraints or a caret, and a refused text changes nothing', () => {
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const pieces = [
    ...'[]()|-@,;. \n=ab09é',
    '>=',
    'V:',
    'gap',
    '[b]',
    '-[a]',
    'alignAllTop',
    '1e99',
    '',
  ];
  const seeds = ['H:|-[a(>=40@750,b)]-gap-[b]-(<=8)-|', 'V:[a][b(20)]|', '|[a]'];
  const owner = named('owner');
  owner.append(named('a'), named('b'));
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < 2000; round++) {
    let text = seeds[random(seeds.length)];
    for (let edits = 1 + random(2); edits--;) {
      const at = random(text.length + 1);
      text = text.slice(0, at) + pieces[random(pieces.length)] + text.slice(at + random(3));
    }
    for (const read of [() => (owner.constraints = `gap=4 ${text}`), () => make(text)]) {
      const held = equations(owner.constraints);
      try {
        read();
        outcomes.read++;
      } catch (error) {
        assert.match(`${error}`, /^SyntaxError: .*\n.*\n *\^$/, text);
        assert.equal(equations(owner.constraints), held);
        outcomes.refused++;
      }
    }
  }
  assert.ok(outcomes.read > 200 && outcomes.refused > 200);
});
