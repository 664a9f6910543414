import { expect } from 'chai';
import { UIAlertController } from 'uikit-elements';
import { afterTest, devtools, fixture, needs, nextFrame } from '../../harness/index.js';
import { $, box, controller, isInert, isShown } from './helpers.js';

const lines = (count) => '<p>Line</p>'.repeat(count);

async function sheetsOfPaper() {
  const { data } = await devtools('Page.printToPDF');
  return atob(data).match(/\/Type\s*\/Page\b/g).length;
}

async function sheetsFor(html) {
  const plain = fixture(`<div>${html}</div>`);
  const count = await sheetsOfPaper();
  plain.remove();
  return count;
}

function page(inside = '') {
  fixture(`<div><ui-view-controller id="a"><button id="opener">Open</button>${inside}
    </ui-view-controller>${lines(600)}</div>`);
  const a = $('a');
  afterTest(() => scrollTo(0, 0));
  afterTest(() => a.dismiss());
  return a;
}

describe('printing', () => {
  beforeEach(function () {
    needs(this, 'devtools');
  });

  const TEXT = lines(150);
  const screens = {
    'a sheet': () => controller('b', 'pageSheet', TEXT),
    'a scroll view': () =>
      controller('b', 'fullScreen', `<ui-scroll-view>${TEXT}</ui-scroll-view>`),
    'a written sheet': () => $('written'),
  };
  for (const [kind, make] of Object.entries(screens)) {
    it(`gives all of ${kind} in place of the page, and changes nothing`, async () => {
      const expected = await sheetsFor(TEXT);
      const a = page(`<div id="written" hidden detents="medium">${TEXT}</div>`);
      const b = make();
      scrollTo(0, 3000);
      await a.present(b);
      const place = box(b);
      expect(await sheetsOfPaper()).to.be.within(expected, expected + 1);
      await nextFrame(3);
      expect([isShown(b), box(b), scrollY, isInert($('opener'))]).to.eql([true, place, 3000, true]);
    });
  }

  it('gives the whole page under an alert', async () => {
    const a = page();
    const expected = await sheetsOfPaper();
    await a.present(new UIAlertController({ title: 'Printing' }));
    expect(await sheetsOfPaper()).to.equal(expected);
  });
});
