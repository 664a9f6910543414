import { expect } from 'chai';
import { UIPageControl, UIScrollView } from 'uikit-elements';
import { click, drag, errorsOf, pointIn, press, until } from '../../harness/index.js';
import { LoggingPage, atRest, numberOf, rectOf, sourcePager, swipe } from './support.js';

const presenting = { presentationCount: () => 10, presentationIndex: () => 5 };

describe("a pager's data source", () => {
  it('counts back below zero from the first page shown, and goes to an index from there', async () => {
    const { pager } = await sourcePager();
    await swipe(pager, -1);
    expect([numberOf(pager), pager.currentIndex]).to.eql([4, -1]);
    await pager.setCurrentIndex(1);
    expect([numberOf(pager), pager.currentIndex]).to.eql([6, 1]);
  });

  it('has at most three pages alive, and ends where it says', async () => {
    const { pager } = await sourcePager({ count: 8 });
    const seen = [];
    for (let turn = 0; turn < 3; turn++) {
      await swipe(pager);
      seen.push([numberOf(pager), pager.children.length]);
    }
    expect(seen).to.deep.equal([
      [6, 3],
      [7, 2],
      [7, 2],
    ]);
  });

  it('shows dots below the pages, which step with each swipe and can be tapped', async () => {
    const { pager } = await sourcePager({ source: presenting });
    const [scrollView, control] = pager.view.subviews;
    expect([scrollView instanceof UIScrollView, control instanceof UIPageControl]).to.deep.equal([
      true,
      true,
    ]);
    expect(rectOf(pager.viewControllers[0])).to.deep.equal([0, 0, 400, 274]);
    await swipe(pager);
    expect([control.numberOfPages, control.currentPage, pager.currentIndex]).to.deep.equal([
      10, 6, 6,
    ]);
    await click(pointIn(control, 0.1, 0.5));
    await until(() => numberOf(pager) === 5);
    expect(control.currentPage).to.equal(5);
  });

  it('lights three dots for ten pages', async () => {
    const indicatorIndex = (_, { number }) => (number < 3 ? 0 : number < 7 ? 1 : 2);
    const source = { presentationCount: () => 3, presentationIndex: () => 0, indicatorIndex };
    const { pager } = await sourcePager({ start: 0, source });
    pager.focus();
    const dots = [pager.pageControl.currentPage];
    for (let number = 1; number < 10; number++) {
      await press('ArrowRight');
      await until(() => numberOf(pager) === number);
      dots.push(pager.pageControl.currentPage);
    }
    expect(dots).to.deep.equal([0, 0, 0, 1, 1, 1, 1, 2, 2, 2]);
    expect(pager.currentIndex).to.equal(9);
  });

  it('is asked again after invalidateNeighbors', async () => {
    let isValid = false;
    const viewControllerAfter = () => (isValid ? new LoggingPage(6, []) : null);
    const { pager } = await sourcePager({ source: { viewControllerAfter } });
    await swipe(pager);
    isValid = true;
    await swipe(pager);
    expect(numberOf(pager)).to.equal(5);
    pager.invalidateNeighbors();
    await swipe(pager);
    expect(numberOf(pager)).to.equal(6);
  });

  it('may answer with a promise, in the middle of a drag', async () => {
    let answer;
    const viewControllerAfter = () => new Promise((resolve) => (answer = resolve));
    const { pager, page } = await sourcePager({ source: { viewControllerAfter } });
    const held = await drag({ from: [390, 100], by: [-50, 0], release: false });
    await until(() => pager.transitionProgress > 0);
    answer(page(6));
    await held.moveBy([-300, 0]);
    await held.hold();
    await held.up();
    await until(() => numberOf(pager) === 6);
  });

  it('makes the turn that was tried while it had yet to answer', async () => {
    let answer;
    const viewControllerAfter = () => new Promise((resolve) => (answer = resolve));
    const { pager, page } = await sourcePager({ source: { viewControllerAfter } });
    await swipe(pager);
    expect(numberOf(pager)).to.equal(5);
    answer(page(6));
    await until(() => numberOf(pager) === 6);
  });

  it('drops a late answer about a page that has gone', async () => {
    let answer;
    const viewControllerAfter = () => new Promise((resolve) => (answer = resolve));
    const { pager, page } = await sourcePager({ source: { viewControllerAfter } });
    await swipe(pager);
    await pager.setViewControllers([page(1)]);
    const late = page(6);
    answer(late);
    await new Promise(requestAnimationFrame);
    expect([numberOf(pager), late.isConnected]).to.deep.equal([1, false]);
  });

  for (const [fault, viewControllerAfter, message] of [
    ['throws', () => JSON.parse('{'), /JSON/],
    ['rejects', () => Promise.reject(new Error('offline')), /offline/],
    ['returns rubbish', () => 42, /viewControllerAfter's result must be .* not 42/],
    ['returns the pager', (pager) => pager, /viewControllerAfter's result must be/],
    ['returns the current page', (_, page) => page, /the page that it was given/],
  ]) {
    it(`that ${fault} is reported, and has no neighbour there`, async () => {
      const { pager } = await sourcePager({ source: { viewControllerAfter } });
      const errors = await errorsOf(() => swipe(pager));
      expect(errors.map(String)).to.have.length(1);
      expect(String(errors[0])).to.match(message);
      expect([numberOf(pager), rectOf(pager.viewControllers[0])[0]]).to.deep.equal([5, 0]);
    });
  }

  it('is walked to reach an index', async () => {
    const { pager } = await sourcePager({ source: presenting });
    pager.currentIndex = 8;
    expect([numberOf(pager), pager.currentIndex]).to.deep.equal([8, 8]);
    expect(() => pager.setCurrentIndex(12)).to.throw(RangeError, 'the data source ends');
    expect(() => pager.setCurrentIndex(1e6)).to.throw(RangeError, 'setViewControllers');
    expect(numberOf(pager)).to.equal(8);
  });

  it('refuses bad arguments, and changes nothing', async () => {
    const { pager, page } = await sourcePager();
    expect(() => pager.setViewControllers(page(1))).to.throw(TypeError, 'an array of one page');
    expect(() => pager.setViewControllers([null])).to.throw(TypeError, 'the page must be');
    expect(() => pager.setViewControllers([page(1)], { direction: 'up' })).to.throw('forward');
    expect(() => pager.setViewControllers([page(1)], { animate: true })).to.throw('"animate"');
    expect(() => (pager.dataSource = {})).to.throw(TypeError, 'viewControllerBefore');
    await atRest(pager);
    expect(numberOf(pager)).to.equal(5);
  });
});
