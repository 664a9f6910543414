import { expect } from 'chai';
import 'uikit-elements/scroll-view';
import 'uikit-elements/text-field';
import 'uikit-elements/view-controller';
import { needs, nextFrame, until } from '../../harness/index.js';
import {
  FIELD,
  controller,
  expectInSight,
  gap,
  layoutOf,
  overflowBox,
  scrollView,
} from './forms.js';
import { platforms } from './platforms.js';

/** Fields 44 high at 20, 300, 600 and 950 in content 1,000 high. */
const LONG_FORM = [20, 236, 256, 306].map((space) => gap(space) + FIELD).join('') + gap(6);

const forms = {
  'a long form': scrollView(LONG_FORM),
  'a form in a plain scroller': overflowBox(LONG_FORM),
  'nested scrollers': scrollView(
    gap(380) +
      overflowBox(gap(200) + FIELD, '150px') +
      gap(90) +
      scrollView(gap(300) + FIELD, '120px'),
  ),
  'a screen with no scroller': controller(
    `${FIELD}<div style="position: absolute; bottom: 10px">${FIELD}</div>`,
  ),
};

/** Focuses each field under its keyboard, then closes that and checks that nothing is left. */
async function fillIn(platform, stage, steps, label) {
  await nextFrame(2);
  const before = layoutOf(stage);
  let shown;
  for (const [index, [field, height]] of steps.entries()) {
    field.focus();
    if (height !== shown) await platform.show((shown = height));
    await expectInSight(field, () => platform.visible(height), `in step ${index} of ${label}`);
  }
  await platform.hide();
  await until(() => expect(layoutOf(stage), label).to.equal(before));
}

/** Numbers from 0 to below 1, by the Park-Miller generator. */
function seeded(seed) {
  let state = (seed * 2654435761) % 2147483647;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function randomForm(between) {
  const pick = (...options) => options[between(0, options.length - 1)];
  const field = () =>
    pick(
      '<ui-text-field class="field"></ui-text-field>',
      '<input class="field" style="display: block">',
      `<textarea class="field" style="display: block; height: ${between(30, 70)}px"></textarea>`,
      '<div class="field" contenteditable>Text</div>',
    );
  const rows = (depth) =>
    Array.from({ length: between(2, 4) }, () => {
      const isNested = depth < 2 && !between(0, 2);
      const box = pick(scrollView, overflowBox);
      return (
        gap(between(0, 300)) + (isNested ? box(rows(depth + 1), `${between(120, 450)}px`) : field())
      );
    }).join('');
  const form = pick(scrollView, overflowBox)(rows(0));
  return pick(form, controller(form));
}

Object.entries(platforms).forEach(([name, create], platformIndex) => {
  describe(`keyboard avoidance on ${name}`, function () {
    this.timeout(60_000);
    before(function () {
      if (/Android.* resizes/.test(name)) needs(this, 'androidResize');
    });

    for (const [form, markup] of Object.entries(forms)) {
      it(`shows each field of ${form}, and puts everything back`, async () => {
        const platform = create();
        const stage = await platform.stage();
        stage.innerHTML = markup;
        const fields = [...stage.querySelectorAll('ui-text-field')].reverse();
        // A password bar arrives as a second step.
        const steps = [[fields[0], 260], ...fields.map((field) => [field, 304])];
        await fillIn(platform, stage, steps, form);
      });
    }

    it('shows the focused field for random forms, keyboards and orders', async () => {
      const platform = create();
      const stage = await platform.stage();
      for (let seed = platformIndex * 3 + 1; seed <= platformIndex * 3 + 3; seed++) {
        const random = seeded(seed);
        const between = (min, max) => min + Math.floor(random() * (max - min + 1));
        stage.innerHTML = randomForm(between);
        const fields = stage.querySelectorAll('.field');
        let height;
        const steps = Array.from({ length: 4 }, () => [
          fields[between(0, fields.length - 1)],
          (height = height && between(0, 1) ? height : between(110, 380)),
        ]);
        await fillIn(platform, stage, steps, `seed ${seed}`);
      }
    });
  });
});
