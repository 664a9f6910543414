import { expect } from 'chai';
import { UIScrollView, UIView, UIViewController } from 'uikit-elements';
import {
  click,
  drag,
  fixture,
  hideKeyboard,
  needs,
  press,
  showKeyboard,
  until,
  untilStill,
} from '../../harness/index.js';

const MARKUP = `
  <ui-page-view-controller page-control style="height: 100dvh">
    <ui-view background-color="tomato">Welcome</ui-view>
    <ui-scroll-view>
      <form>
        <div style="height: 900px"></div>
        <ui-text-field name="email" placeholder="Email"></ui-text-field>
      </form>
    </ui-scroll-view>
    <section>Any element can be a page</section>
  </ui-page-view-controller>`;

const rectOf = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height];
};

describe('a pager with a view, a form and a plain element', () => {
  let pager, welcome, scrollView, section, field;

  beforeEach(() => {
    pager = fixture(MARKUP);
    [welcome, scrollView, section] = pager.children;
    field = pager.querySelector('ui-text-field');
  });

  it('fills the pager with each page', () => {
    [welcome, scrollView, section].forEach((page, index) => {
      pager.currentIndex = index;
      expect(rectOf(page)).to.deep.equal([0, 0, 800, 600]);
      expect(pager.pageControl.currentPage).to.equal(index);
    });
    pager.currentIndex = 0;
    expect(getComputedStyle(welcome).backgroundColor).to.equal('rgb(255, 99, 71)');
  });

  for (const pointer of ['mouse', 'touch'] as const) {
    it(`follows a ${pointer} drag, and settles on the next page`, async () => {
      const changes = [];
      pager.addEventListener('pagechange', (event) => changes.push(event.detail.index));
      const held = await drag({ from: [700, 300], by: [-510, 0], with: pointer, release: false });
      await until(() => rectOf(welcome)[0] < -499);
      expect(rectOf(welcome)[0]).to.be.closeTo(-500, 0.1);
      expect(rectOf(scrollView)[0]).to.be.closeTo(300, 0.1);
      await held.up();
      await until(() => changes.length);
      expect(changes).to.deep.equal([1]);
      expect(rectOf(scrollView)).to.deep.equal([0, 0, 800, 600]);
      expect(pager.pageControl.currentPage).to.equal(1);
    });
  }

  it('pages with the arrow keys, focused or not', async () => {
    await press('ArrowRight');
    await until(() => pager.currentIndex === 1);
    await click([400, 200]);
    await press('ArrowRight');
    await until(() => pager.currentIndex === 2);
    await press('ArrowLeft');
    await until(() => pager.currentIndex === 1);
  });

  it('scrolls the form natively on a vertical drag, and pages on a horizontal one', async function () {
    needs(this, 'nativeTouchScroll');
    pager.currentIndex = 1;
    await drag({ from: [400, 400], by: [8, -200], with: 'touch' });
    expect(await untilStill(() => scrollView.scrollTop)).to.be.above(150);
    expect(scrollView.contentOffset.y).to.equal(scrollView.scrollTop);
    expect(pager.transitionProgress).to.equal(0);
    const { scrollTop } = scrollView;

    await drag({ from: [700, 300], by: [-600, 20], with: 'touch' });
    await until(() => pager.currentIndex === 2);
    pager.currentIndex = 1;
    expect(scrollView.contentOffset.y).to.equal(scrollTop);
  });

  it('keeps the focused field clear of the keyboard', async () => {
    pager.currentIndex = 1;
    expect(field.becomeFirstResponder()).to.equal(true);
    expect(document.activeElement).to.equal(field.querySelector('input'));
    await showKeyboard(300);
    await until(() => field.getBoundingClientRect().bottom <= 300 && !scrollView.isScrollAnimating);
    expect(field.getBoundingClientRect().top).to.be.above(200);
    expect(scrollView.adjustedContentInset.bottom).to.equal(300);
    await hideKeyboard();
    // What is left keeps the content clear of the dots.
    await until(() => scrollView.adjustedContentInset.bottom === 34);
    expect(scrollView.scrollHeight).to.be.closeTo(scrollView.contentSize.height + 34, 1);
  });

  it('sees the view tree through the form', () => {
    expect(field.superview).to.equal(scrollView);
    expect(scrollView.subviews).to.deep.equal([field]);
    pager.currentIndex = 1;
    scrollView.contentOffset = [0, 200];
    expect(field.frame.y).to.be.closeTo(900, 0.01);
    const inWindow = field.convert(field.bounds, { to: null });
    Object.values({ ...inWindow }).forEach((value, index) =>
      expect(value).to.be.closeTo(rectOf(field)[index], 0.01),
    );
    expect(scrollView.recursiveDescription()).to.match(
      /^<UIScrollView: .*\n {3}\| <UITextField: .*$/,
    );
  });

  it('adds and removes a subview', () => {
    const badge = new UIView({ frame: [10, 20, 30, 40] });
    welcome.addSubview(badge);
    expect(rectOf(badge)).to.deep.equal([10, 20, 30, 40]);
    badge.removeFromSuperview();
    expect(welcome.subviews).to.deep.equal([]);
  });

  it('takes pages from code and from a data source', async () => {
    const make = (number) => Object.assign(new UIViewController(), { title: `${number}` });
    pager.dataSource = {
      viewControllerBefore: (_, page) => (page.title === '1' ? null : make(page.title - 1)),
      viewControllerAfter: (_, page) => make(+page.title + 1),
    };
    await pager.setViewControllers([make(1)]);
    await drag({ from: [700, 300], by: [-600, 0] });
    await until(() => pager.viewControllers[0].title === '2');
    expect(rectOf(pager.viewControllers[0].view)).to.deep.equal([0, 0, 800, 600]);
    expect(pager.view.subviews[0]).to.be.instanceOf(UIScrollView);
  });
});
