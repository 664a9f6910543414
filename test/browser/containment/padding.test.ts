import { expect } from 'chai';
import { UIScrollView, UIViewController } from 'uikit-elements';
import { fixture, nextFrame, until, untilStill } from '../../harness/index.js';

const RULES = {
  plain: '.p { padding: 16px }',
  layered:
    '@layer base, utilities; @layer base { * { padding: 0; border: 0 solid } } @layer utilities { .p { padding: 16px } }',
  important: '.p { padding: 16px !important }',
  'made from the safe area': `.p { padding: ${['top', 'right', 'bottom', 'left']
    .map((edge) => `calc(var(--ui-safe-area-${edge}) + 16px)`)
    .join(' ')} }`,
};

function scene(tag, rules) {
  const window =
    fixture(`<ui-window safe-area-insets="20 30 10 40" style="width: 400px; height: 500px">
    <style>${rules}</style>
    <${tag}><section class="p"><div style="height: 100%"></div></section></${tag}></ui-window>`);
  const gaps = () => {
    const { top, left, bottom, right } = window.querySelector('div').getBoundingClientRect();
    return `${[top, left, 500 - bottom, 400 - right]}`;
  };
  return { window, gaps, screen: window.querySelector('section') };
}

for (const [tag, top, bottom] of [
  ['ui-navigation-controller', 64, 10],
  ['ui-tab-bar-controller', 20, 59],
]) {
  const clearBy = (own) => `${[top, 30, bottom, 40].map((inset) => inset + own)}`;

  describe(`a plain screen of a ${tag}`, () => {
    for (const [kind, rules] of Object.entries(RULES)) {
      it(`keeps its own padding inside the safe area: ${kind}`, async () => {
        const { gaps } = scene(tag, rules);
        await until(() => gaps() === clearBy(16));
        expect(await untilStill(gaps)).to.equal(clearBy(16));
      });

      it(`follows a class and a sheet that come later: ${kind}`, async () => {
        const { window, gaps, screen } = scene(tag, '');
        await until(() => gaps() === clearBy(0));
        window.querySelector('style').textContent = rules;
        await until(() => gaps() === clearBy(16));
        screen.className = '';
        await until(() => gaps() === clearBy(0));
      });
    }

    it('stays where it is scrolled to when its padding changes', async () => {
      const { screen } = scene(tag, '.p div { min-height: 2000px } .wide { padding-inline: 50px }');
      await nextFrame();
      screen.scrollTop = 300;
      await nextFrame();
      screen.classList.add('wide');
      expect(await untilStill(() => screen.scrollTop)).to.equal(300);
    });

    it('follows the safe area, and is left as it was written', async () => {
      const { window, gaps, screen } = scene(tag, RULES.plain);
      await nextFrame();
      window.safeAreaInsets = [20, 0, 10, 0];
      await until(() => gaps() === `${[top + 16, 16, bottom + 16, 16]}`);
      window.append(screen);
      await until(() => getComputedStyle(screen).padding === '16px');
      expect(screen.getAttributeNames()).to.eql(['class']);
    });
  });
}

describe('a screen whose class is defined after it is shown', () => {
  for (const [tag, Class, viewOf] of [
    ['late-scroll-screen', UIScrollView, (screen) => screen],
    ['late-controller-screen', UIViewController, (screen) => screen.view],
  ]) {
    it(`is padded no longer, and is inset once: ${Class.name}`, async () => {
      const nav = fixture(
        `<ui-navigation-controller style="height: 500px"><${tag}><p></p></${tag}></ui-navigation-controller>`,
      );
      const screen = nav.topViewController;
      await nextFrame();
      customElements.define(tag, class extends Class {});
      await until(() => getComputedStyle(screen).paddingTop === '0px');
      nav.prefersLargeTitles = true;
      expect(viewOf(screen).safeAreaInsets.top).to.equal(96);
    });
  }
});
