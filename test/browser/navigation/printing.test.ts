import { expect } from 'chai';
import 'uikit-elements';
import { devtools, fixture, needs, nextFrame, untilStill } from '../../harness/index.js';

const TEXT = '<p>Line</p>'.repeat(200);
const SECTION = `<section controller-title="Terms">${TEXT}</section>`;
const SCROLL_VIEW = `<ui-scroll-view>${TEXT}</ui-scroll-view>`;
const around = (tag) => (inside) => `<${tag} prefers-large-titles>${inside}</${tag}>`;
const [stack, tabs, controller, window] = [
  'ui-navigation-controller',
  'ui-tab-bar-controller',
  'ui-view-controller',
  'ui-window',
].map(around);

async function sheets() {
  const { data } = await devtools('Page.printToPDF');
  return atob(data).match(/\/Type\s*\/Page\b/g).length;
}

describe('printing a screen', () => {
  let plain;

  beforeEach(async function () {
    needs(this, 'devtools');
    const text = fixture(`<div>${TEXT}</div>`);
    plain ??= await sheets();
    text.remove();
  });

  for (const [kind, markup] of Object.entries({
    'a section in a stack': stack(SECTION),
    'a section in tabs': tabs(`${SECTION}${SECTION}`),
    'a scroll view in a stack in tabs in a window': window(tabs(stack(controller(SCROLL_VIEW)))),
    'a scroll view in a controller': controller(SCROLL_VIEW),
  })) {
    it(`gives ${kind} as many sheets as plain text, and its place back`, async () => {
      const root = fixture(markup);
      root.style.height = '100dvh';
      await nextFrame();
      const scroller = root.querySelector('section, ui-scroll-view');
      scroller.scrollTop = 500;
      await nextFrame();
      expect(plain).to.be.above(4);
      expect(await sheets()).to.be.within(plain, plain + 1);
      expect(await untilStill(() => scroller.scrollTop)).to.equal(500);
    });
  }

  it('prints an app that is the whole page, and what follows a long screen', async () => {
    const app = fixture(stack(SECTION));
    app.toggleAttribute('ui-fills-viewport', true);
    expect(await sheets()).to.be.within(plain, plain + 1);
    app.remove();
    fixture(
      `<div><ui-view-controller style="height: 300px">${TEXT}</ui-view-controller>${TEXT}</div>`,
    );
    expect(await sheets()).to.be.at.least(2 * plain - 1);
    document.querySelector('ui-view-controller').outerHTML = stack(SECTION);
    document.querySelector('ui-navigation-controller').style.height = '300px';
    expect(await sheets()).to.be.at.least(2 * plain - 1);
  });
});
