import { expect } from 'chai';
import 'uikit-elements';
import { click, drag, fixture, pointIn, press, until, warningsOf } from '../../harness/index.js';
import { atRest, markupPager, rectOf, scrollViewOf, swipe } from './support.js';

const section = (id) => Object.assign(document.createElement('section'), { id });
const idOf = (pager) => pager.viewControllers[0]?.id;

describe('a pager of its children', () => {
  it('renders three pages of a thousand, and leaves their markup alone', async () => {
    const pager = markupPager(1000, 'current-index="500"');
    const markup = pager.innerHTML;
    await swipe(pager);
    const rendered = [...pager.children].filter((page) => page.getClientRects().length);
    expect(rendered.map(({ id }) => id)).to.deep.equal(['p500', 'p501', 'p502']);
    expect(pager.innerHTML).to.equal(markup);
  });

  it("keeps a picture's shape, unless the page says otherwise", () => {
    const pager = markupPager('<img alt=""><img alt="" style="object-fit: cover">');
    const fits = [...pager.children].map((image) => getComputedStyle(image).objectFit);
    expect(fits).to.eql(['contain', 'cover']);
  });

  it('goes on round a loop, the way asked, for an index past either end', async () => {
    const pager = markupPager(3, 'loop current-index="2"');
    const forward = pager.setCurrentIndex(pager.currentIndex + 1, { animated: true });
    expect([idOf(pager), rectOf(pager.children[0])[0]]).to.eql(['p0', 400]);
    await forward;
    const back = pager.setCurrentIndex(pager.currentIndex - 1, { animated: true });
    expect([idOf(pager), rectOf(pager.children[2])[0]]).to.eql(['p2', -400]);
    await back;
    pager.currentIndex = -5;
    expect(pager.currentIndex).to.equal(1);
    pager.loop = false;
    expect(() => pager.setCurrentIndex(3)).to.throw(RangeError, 'there are 3 pages');
    expect(() => pager.setCurrentIndex(-1)).to.throw(RangeError, '0 or more');
  });

  it('goes round a loop for an index that was set before its pages came', () => {
    const pager = markupPager('', 'loop');
    pager.currentIndex = -1;
    pager.append(section('a'), section('b'), section('c'));
    expect(idOf(pager)).to.equal('c');
  });

  it('has a scroll view that the safe area does not inset', () => {
    const screen = fixture(
      '<ui-window frame="0 0 400 400" safe-area-insets="40 0 20 0"></ui-window>',
    );
    const pager = screen.appendChild(markupPager(3));
    const { safeAreaInsets, adjustedContentInset } = scrollViewOf(pager);
    expect([safeAreaInsets.top, `${adjustedContentInset}`]).to.deep.equal([40, '{0, 0, 0, 0}']);
  });

  it('stays on its page as others come and go, and tells of the new index', async () => {
    const pager = markupPager(3, 'page-control current-index="1"');
    const changes = [];
    pager.addEventListener('pagechange', ({ detail }) => changes.push(detail.index));
    pager.prepend(section('first'));
    expect([idOf(pager), pager.currentIndex]).to.deep.equal(['p1', 2]);
    pager.append(pager.querySelector('#p1'));
    await until(() => changes.length === 2);
    expect([idOf(pager), ...changes]).to.deep.equal(['p1', 2, 3]);
    expect(rectOf(pager.viewControllers[0])).to.deep.equal([0, 0, 400, 300]);
    expect([pager.pageControl.numberOfPages, pager.pageControl.currentPage]).to.deep.equal([4, 3]);
  });

  it('shows the page that takes the place of a removed one', () => {
    const pager = markupPager(3, 'current-index="1"');
    const ids = [];
    while (pager.viewControllers[0]) {
      pager.viewControllers[0].remove();
      ids.push(idOf(pager));
    }
    pager.append(section('again'));
    expect([...ids, idOf(pager)]).to.deep.equal(['p2', 'p0', undefined, 'again']);
  });

  for (const victim of ['p0', 'p1']) {
    it(`rests on a whole page when ${victim} is removed in mid-drag`, async () => {
      const pager = markupPager();
      const held = await drag({ from: [350, 100], by: [-150, 0], release: false });
      pager.querySelector(`#${victim}`).remove();
      await held.moveBy([-20, 0]);
      await held.up();
      await atRest(pager);
      expect(idOf(pager)).to.equal(victim === 'p0' ? 'p1' : 'p0');
      expect(rectOf(pager.viewControllers[0])[0]).to.equal(0);
    });
  }

  it('rests on a whole page when it is itself removed in mid-drag', async () => {
    const pager = markupPager();
    const held = await drag({ from: [350, 100], by: [-150, 0], release: false });
    pager.remove();
    await held.up();
    fixture(pager);
    expect(rectOf(pager.children[0])[0]).to.equal(0);
    await swipe(pager);
    expect(pager.currentIndex).to.equal(1);
  });

  for (const count of [2, 3]) {
    it(`loops through ${count} pages, both ways`, async () => {
      const pager = markupPager(count, 'loop');
      await swipe(pager, -1);
      expect(pager.currentIndex).to.equal(count - 1);
      const held = await drag({ from: [350, 100], by: [-310, 0], release: false });
      await until(() => rectOf(pager.children[0])[0] === 100);
      await held.up();
      await until(() => pager.currentIndex === 0);
    });
  }

  it('keeps an index that is set before its pages come', async () => {
    const pager = document.createElement('ui-page-view-controller');
    pager.currentIndex = 1;
    fixture(pager).append(section('a'), section('b'));
    expect(idOf(pager)).to.equal('b');
  });

  it('refuses an index that is no whole number', async () => {
    const pager = markupPager();
    expect(() => (pager.currentIndex = NaN)).to.throw(RangeError, 'currentIndex');
    const setAttribute = async () => pager.setAttribute('current-index', '1.5');
    expect(await warningsOf(setAttribute)).to.have.length(1);
    expect(pager.currentIndex).to.equal(0);
  });

  it('takes an index from its attribute to mean a page that is added in the same turn', () => {
    const pager = markupPager();
    pager.setAttribute('current-index', '3');
    const page = pager.appendChild(document.createElement('div'));
    expect([pager.currentIndex, pager.viewControllers[0] === page]).to.eql([3, true]);
  });

  it('goes to the dot that is clicked, unless the dots take no input', async () => {
    const pager = markupPager(5, 'page-control');
    await click(pointIn(pager.pageControl, 0.98, 0.5));
    await until(() => pager.currentIndex > 0);
    await atRest(pager);
    const index = pager.currentIndex;
    expect(pager.pageControl.currentPage).to.equal(index);
    pager.pageControl.isUserInteractionEnabled = false;
    await click(pointIn(pager.pageControl, 0.02, 0.5));
    await atRest(pager);
    expect(pager.currentIndex).to.equal(index);
  });

  it('is as high as its current page when it has no height', () => {
    const pager = fixture(`<ui-page-view-controller>
      <div style="height: 70px"></div><div style="height: 200px"></div></ui-page-view-controller>`);
    expect(pager.offsetHeight).to.equal(70);
    pager.currentIndex = 1;
    expect(pager.offsetHeight).to.equal(200);
  });

  it('works after being made in a hidden box', async () => {
    const box = fixture('<div hidden></div>');
    const pager = box.appendChild(markupPager(3, 'current-index="1"'));
    box.hidden = false;
    expect(rectOf(pager.children[1])).to.deep.equal([0, 0, 400, 300]);
    await swipe(pager);
    expect(pager.currentIndex).to.equal(2);
  });

  it('stays aligned at once through a resize, a change of direction and a transform', () => {
    const pager = markupPager(3, 'current-index="1" inter-page-spacing="20"');
    for (const change of [
      () => (pager.style.width = '333.3px'),
      () => (pager.dir = 'rtl'),
      () => (pager.style.transform = 'scale(0.7) rotate(20deg)'),
      () => (pager.navigationOrientation = 'vertical'),
    ]) {
      change();
      expect(rectOf(pager.children[1])).to.deep.equal(rectOf(pager));
    }
  });

  it('keeps Tab off the pages that do not show, and the focus when a page goes', async () => {
    const pager = markupPager(
      '<div><button id="a">a</button></div><div><button id="b">b</button></div>',
    );
    fixture('<button id="outside">c</button>');
    pager.querySelector('#a').focus();
    await press('Tab');
    expect(document.activeElement.id).to.equal('outside');
    pager.querySelector('#a').focus();
    await press('ArrowRight');
    await until(() => pager.currentIndex === 1);
    await press('Tab');
    expect(document.activeElement.id).to.equal('b');
  });

  it('is a carousel of slides to assistive technology', () => {
    const pager = markupPager(3, 'aria-label="Cars" current-index="1"');
    const describe = (node) =>
      ['role', 'aria-roledescription', 'aria-label'].map((name) => node.getAttribute(name));
    expect(describe(scrollViewOf(pager))).to.deep.equal(['group', 'carousel', 'Cars']);
    const slide = pager.children[1].assignedSlot.parentElement;
    expect(describe(slide)).to.deep.equal(['group', 'slide', '2 of 3']);
  });
});
