import { expect } from 'chai';
import { UIPageControl } from 'uikit-elements/page-control';
import {
  click,
  drag,
  fixture,
  pointIn,
  press,
  repeatByTouch,
  touchNeeds,
  tap,
  until,
  untilStill,
} from '../../harness/index.js';

repeatByTouch();

const make = (attributes, style = 'width: 400px') =>
  fixture(`<ui-page-control ${attributes} style="${style}"></ui-page-control>`);

/** The dots that can be seen, from left to right. */
const dotsOf = (control) =>
  [...control.shadowRoot.querySelectorAll('[part~=dot]')]
    .filter((dot) => dot.getBoundingClientRect().width)
    .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x);

const sizesOf = (control) =>
  dotsOf(control).map((dot) => Math.round(dot.getBoundingClientRect().width));
const untilSizes = (control, sizes) => until(() => `${sizesOf(control)}` === `${sizes}`);

function changesOf(control) {
  const log = [];
  control.addTarget({ action: () => log.push(control.currentPage), for: 'valueChanged' });
  control.parentNode.addEventListener('change', () => log.push('change'));
  return log;
}

describe('ui-page-control', () => {
  it('keeps a page that is assigned before the count reaches it', () => {
    const control = make('number-of-pages="3"');
    expect(Object.assign(control, { currentPage: 4 }).currentPage).to.equal(2);
    expect(Object.assign(control, { numberOfPages: 6 }).currentPage).to.equal(4);
  });

  for (const pointer of ['mouse', 'touch']) {
    it(`is scrubbed by ${pointer}, with a change for each page and none for the click`, async () => {
      const control = make('number-of-pages="5"');
      const log = changesOf(control);
      const held = await drag({
        from: dotsOf(control)[0],
        by: [18, 0],
        with: pointer,
        release: false,
      });
      for (const page of [1, 2, 3]) {
        await until(() => control.currentPage === page);
        await held.moveBy([18, 40]);
      }
      await held.moveBy([100, -120]);
      await held.up();
      expect(await untilStill(() => log.filter((entry) => entry !== 'change'))).to.eql([
        1, 2, 3, 4,
      ]);
    });
  }

  it('is scrubbed past its window, down a column and right to left', async function () {
    touchNeeds(this, 'trustedTouch');
    const long = make('number-of-pages="100"');
    await drag({ from: dotsOf(long)[0], by: [18 * 20, 0] });
    const column = make('number-of-pages="5" direction="top-to-bottom"', '');
    await drag({ from: pointIn(column, 0.5, 0.1), by: [0, 36], with: 'touch' });
    const reversed = make('number-of-pages="5" dir="rtl"');
    await drag({ from: dotsOf(reversed)[4], by: [-54, 0] });
    expect([long, column, reversed].map((control) => control.currentPage)).to.eql([20, 2, 3]);
  });

  it('is not scrubbed without allowsContinuousInteraction', async () => {
    const control = make('number-of-pages="5" allows-continuous-interaction="false"');
    await drag({ from: dotsOf(control)[0], by: [54, 0], release: false });
    expect(await untilStill(() => control.currentPage)).to.equal(0);
  });

  it('clamps its page, whatever the order of its attributes, and sends nothing for code', () => {
    const control = make('current-page="3" number-of-pages="5"');
    const log = changesOf(control);
    const after = (values) => Object.assign(control, values).currentPage;
    expect(control.currentPage).to.equal(3);
    expect([after({ currentPage: -1 }), after({ currentPage: 9 })]).to.eql([0, 4]);
    expect([after({ numberOfPages: 2 }), after({ numberOfPages: 5 })]).to.eql([1, 1]);
    expect(() => (control.numberOfPages = -1)).to.throw(RangeError, 'numberOfPages');
    expect(log).to.eql([]);
  });

  for (const point of [click, tap]) {
    it(`goes to the dot under a ${point.name}, or one page towards a side`, async () => {
      const control = make('number-of-pages="5"');
      const log = changesOf(control);
      await point(dotsOf(control)[3]);
      await until(() => control.currentPage === 3);
      await point(pointIn(control, 0.1));
      await until(() => control.currentPage === 2);
      await point(pointIn(control, 0.9));
      await until(() => control.currentPage === 3);
      expect(log).to.eql([3, 'change', 2, 'change', 3, 'change']);
    });
  }

  it('is one tab stop that follows the keys, and is silent at its ends', async () => {
    const control = make('number-of-pages="5"');
    const log = changesOf(control);
    const button = fixture('<button>Next</button>');
    button.focus();
    await press('Shift+Tab');
    for (const key of ['ArrowLeft', 'ArrowRight', 'End', 'ArrowRight', 'ArrowDown', 'Home']) {
      await press(key);
    }
    expect(log.filter(Number.isInteger)).to.eql([1, 4, 3, 0]);
    await press('Tab');
    expect(document.activeElement).to.equal(button);
  });

  it('runs from right to left', async () => {
    const control = make('number-of-pages="5" dir="rtl"');
    expect(dotsOf(control)[4].part.contains('current')).to.equal(true);
    await click(dotsOf(control)[3]);
    await press('ArrowLeft');
    expect(control.currentPage).to.equal(2);
  });

  it('is a named slider with a value', () => {
    const control = make('number-of-pages="5" current-page="1"');
    expect(control).to.include({ role: 'slider', ariaLabel: 'Page', ariaValueText: '2 of 5' });
    expect(control).to.include({ ariaValueMin: '1', ariaValueNow: '2', ariaValueMax: '5' });
    const own = make('number-of-pages="5" aria-label="Seite"');
    expect(own).to.include({ ariaLabel: 'Seite', ariaValueText: '1 / 5' });
  });

  it('ignores the user while disabled', async () => {
    const control = make('number-of-pages="5" enabled="false"');
    await click(dotsOf(control)[3]);
    expect(control).to.include({ currentPage: 0, tabIndex: -1, ariaDisabled: 'true' });
  });

  it('hides for a single page when asked', () => {
    const control = make('number-of-pages="1" hides-for-single-page');
    expect(getComputedStyle(control).visibility).to.equal('hidden');
    control.numberOfPages = 2;
    expect(getComputedStyle(control).visibility).to.equal('visible');
    Object.assign(control, { numberOfPages: 1, hidesForSinglePage: false });
    expect(getComputedStyle(control).visibility).to.equal('visible');
  });

  it('takes its colours from the text until it is given some', async () => {
    const control = make('number-of-pages="2"', 'color: rgb(1, 2, 3)');
    const colors = () => dotsOf(control).map((dot) => getComputedStyle(dot).backgroundColor);
    expect(colors()[0]).to.equal('rgb(1, 2, 3)');
    control.currentPageIndicatorTintColor = 'red';
    control.pageIndicatorTintColor = 'blue';
    await until(() => `${colors()}` === 'rgb(255, 0, 0),rgb(0, 0, 255)');
  });

  it('shows every dot at the size that it asks for', async () => {
    const control = fixture(new UIPageControl());
    control.numberOfPages = 14;
    expect(control.offsetHeight).to.equal(26);
    control.frame = { origin: [0, 0], size: control.size({ forNumberOfPages: 14 }) };
    await untilSizes(control, Array(14).fill(8));
  });

  it('slides a window of dots over 10,000 pages', async () => {
    const control = make('number-of-pages="10000"');
    await untilSizes(control, [8, 8, 8, 8, 8, 8, 8, 8, 6, 4]);
    control.currentPage = 5000;
    await untilSizes(control, [4, 6, 8, 8, 8, 8, 8, 8, 6, 4]);
    expect(control.shadowRoot.querySelectorAll('*')).to.have.length(13);
    await untilStill(() => dotsOf(control)[0].getBoundingClientRect().x);
    await click(dotsOf(control)[0]);
    expect(control.currentPage).to.equal(4993);
  });

  it('shows fewer dots as it narrows', async () => {
    const control = make('number-of-pages="10" current-page="4"');
    await untilSizes(control, Array(10).fill(8));
    control.style.width = '60px';
    await untilSizes(control, [4, 8, 4]);
  });
});
