import { expect } from 'chai';
import { UIScrollView, UIView } from 'uikit-elements';
import { fixture, nextFrame, skipIn, until, untilStill, warningsOf } from '../../harness/index.js';
import { HUGE, TALL, WIDE, logCalls, offsetOf, rectOf, scrollView, sizeOf } from './support.js';

describe('offsets and insets', () => {
  it('always clips, and says so when asked not to', () => {
    const view = fixture('<ui-scroll-view></ui-scroll-view>');
    expect(warningsOf(() => void (view.clipsToBounds = true))).to.eql([]);
    expect(warningsOf(() => void (view.clipsToBounds = false)).join()).to.match(/always clips/);
    expect(view.clipsToBounds).to.equal(true);
  });

  it('rests at a negative offset under an inset, and scrolls to the trailing one', () => {
    const view = scrollView('content-inset="50 20 30 10"', HUGE);
    expect(offsetOf(view)).to.eql([-20, -50]);
    expect(rectOf(view.firstElementChild).slice(0, 2)).to.eql([20, 50]);
    view.scrollTo(1e6, 1e6);
    expect(offsetOf(view)).to.eql([2610, 2630]);
    expect(sizeOf(view)).to.eql([3000, 3000]);
  });

  it('keeps content in place when an inset changes, unless it is at the top', () => {
    const view = scrollView();
    view.contentInset = [40, 0, 0, 0];
    expect(offsetOf(view)).to.eql([0, -40]);
    view.contentOffset = [0, 500];
    view.contentInset = [90, 0, 0, 0];
    expect(offsetOf(view)).to.eql([0, 500]);
    expect(rectOf(view.firstElementChild)[1]).to.equal(-500);
  });

  it('shows an offset beyond the range', () => {
    const view = scrollView();
    view.contentOffset = [0, -80];
    expect(rectOf(view.firstElementChild)[1]).to.equal(80);
    view.contentOffset = [0, 2700];
    expect(rectOf(view.firstElementChild)[1]).to.equal(-2700);
    expect(view.bounds.y).to.equal(2700);
  });

  it('tells of an assigned offset once, and of the same one not at all', async () => {
    const view = scrollView();
    const counts = { calls: 0, events: 0 };
    await nextFrame(2);
    view.delegate = { scrollViewDidScroll: () => counts.calls++ };
    view.addEventListener('scroll', () => counts.events++);
    view.contentOffset = [0, 100];
    view.contentOffset = [0, 100];
    expect(await untilStill(() => counts)).to.eql({ calls: 1, events: 1 });
  });

  it('adds the safe area as the adjustment behaviour says', () => {
    const screen = fixture(
      `<ui-window style="width: 400px; height: 400px; --ui-safe-area-top: 44px; --ui-safe-area-left: 10px"><ui-scroll-view style="height: 400px"><p>Short</p></ui-scroll-view></ui-window>`,
    );
    const view = screen.querySelector('ui-scroll-view');
    const insetsFor = (behavior) => {
      view.contentInsetAdjustmentBehavior = behavior;
      return [view.adjustedContentInset.top, view.adjustedContentInset.left];
    };
    expect(insetsFor('never')).to.eql([0, 0]);
    expect(insetsFor('scrollableAxes')).to.eql([0, 0]);
    expect(insetsFor('always')).to.eql([44, 10]);
    expect(insetsFor('automatic')).to.eql([44, 0]);
    expect(offsetOf(view)).to.eql([0, -44]);
  });

  it('leaves to its content only the safe area that it has not inset it by', () => {
    const screen = fixture(
      `<ui-window style="width: 400px; height: 400px" safe-area-insets="44 10 34 0"><ui-scroll-view style="height: 400px">
        <ui-view style="height: 2000px"><ui-scroll-view style="height: 200px"></ui-scroll-view></ui-view>
      </ui-scroll-view></ui-window>`,
    );
    const [view, carousel] = screen.querySelectorAll('ui-scroll-view');
    const content = view.firstElementChild;
    view.contentOffset = [0, 20];
    expect(String(content.safeAreaInsets)).to.equal('{0, 10, 0, 0}');
    expect([content.layoutMargins.top, carousel.adjustedContentInset.top]).to.eql([8, 0]);
    view.contentInsetAdjustmentBehavior = 'never';
    expect(String(content.safeAreaInsets)).to.equal('{44, 10, 34, 0}');
  });

  it('keeps scrollIntoView clear of the insets', () => {
    const view = scrollView(
      'content-inset="60 0 40 0"',
      `${TALL}<div id="mark" style="height: 20px"></div>${TALL}`,
    );
    const mark = view.querySelector('#mark');
    mark.scrollIntoView({ block: 'start' });
    expect(rectOf(mark)[1]).to.equal(60);
    mark.scrollIntoView({ block: 'end' });
    expect(rectOf(mark)[1]).to.equal(340);
  });

  it('keeps its offset while detached or hidden', async () => {
    const view = scrollView('content-inset="20 0 0 0"');
    const parent = view.parentNode;
    view.scrollTop = 720;
    await nextFrame(2);
    view.remove();
    expect(offsetOf(view)).to.eql([0, 700]);
    parent.append(view);
    await nextFrame(2);
    expect(rectOf(view.firstElementChild)[1]).to.equal(-700);
    view.isHidden = true;
    await nextFrame(2);
    view.contentOffset = [0, 300];
    view.isHidden = false;
    await until(() => rectOf(view.firstElementChild)[1] === -300);
  });

  it("leaves the page's inline styles, where it needs none of its own", () => {
    const style = 'overflow-x: hidden; overscroll-behavior-y: contain; scroll-padding-top: 20px';
    const view = fixture(`<ui-scroll-view style="height: 60px; ${style}"></ui-scroll-view>`);
    view.layoutIfNeeded();
    view.alwaysBounceVertical = true;
    const { overflowX, overscrollBehaviorY, scrollPaddingTop } = view.style;
    expect([overflowX, overscrollBehaviorY, scrollPaddingTop]).to.eql([
      'hidden',
      'contain',
      '20px',
    ]);
    view.contentInset = [30, 0, 0, 0];
    expect(view.style.scrollPaddingTop).to.equal('30px');
    view.contentInset = null;
    expect(view.style.scrollPaddingTop).to.equal('');
  });

  it('colours its scroll bars', function () {
    if (!CSS.supports('scrollbar-color: red red')) {
      skipIn(this, 'webkit', 'this version has no scrollbar-color');
    }
    const view = scrollView('indicator-style="white"');
    expect(getComputedStyle(view).scrollbarColor).to.include('rgba(255, 255, 255');
  });
});

describe('content', () => {
  it('scrolls over an assigned size, with framed subviews', () => {
    const view = new UIScrollView({ frame: [0, 0, 400, 400] });
    const child = new UIView({ frame: [50, 900, 100, 100] });
    view.addSubview(child);
    view.contentSize = [300, 1000];
    view.contentInset = [30, 0, 0, 0];
    view.contentOffset = [0, 550];
    fixture(view).layoutIfNeeded();
    expect(rectOf(child)).to.eql([50, 350, 100, 100]);
    view.scrollTop = 1e6;
    expect(offsetOf(view)).to.eql([0, 600]);
    view.contentSize = [300, 500];
    expect(offsetOf(view)).to.eql([0, 100]);
  });

  const box = (style) => `<div style="${style}"></div>`;
  const LAYOUTS = {
    'a flex row': ['display: flex; gap: 10px', box('flex: 0 0 300px').repeat(3)],
    'a flex column': [
      'display: flex; flex-direction: column',
      box('flex: 1') + box('height: 50px'),
    ],
    'a long flex column': [
      'display: flex; flex-direction: column',
      box('flex: none; height: 300px').repeat(3),
    ],
    'a grid': [
      'display: grid; grid-template-columns: 1fr 1fr; gap: 8px',
      box('height: 300px').repeat(5),
    ],
    'a padded grid': [
      'display: grid; grid-template: 100px 1fr / 50px 1fr; padding: 10px',
      box('').repeat(4),
    ],
    'centred content': ['display: grid; place-items: center', box('width: 90px; height: 90px')],
    'heights of 100%': ['', box('height: 100%').repeat(3)],
    'a tall child of a 100% height': ['', `<div style="height: 100%">${TALL}</div>`],
    'padding and margins': ['padding: 20px 30px', box('height: 500px; margin: 15px')],
    'right to left': ['direction: rtl', WIDE],
  };
  for (const [name, [style, content]] of Object.entries(LAYOUTS)) {
    it(`lays out ${name} as a plain scroller does, under either driver`, () => {
      const plain = fixture(
        `<div style="box-sizing: border-box; overflow: auto; scrollbar-width: none; width: 400px; height: 400px; ${style}">${content}</div>`,
      );
      const measure = (scroller) => {
        const rects = () => [...scroller.children].map(rectOf);
        const atStart = rects();
        scroller.scrollTo(style.includes('rtl') ? -1e6 : 1e6, 1e6);
        const result = [atStart, rects()];
        scroller.remove();
        return result;
      };
      const expected = measure(plain);
      expect(measure(scrollView('', content, style))).to.eql(expected);
      expect(measure(scrollView('physics="uikit"', content, style))).to.eql(expected);
    });
  }

  it('measures short content, and follows content that grows and shrinks', async () => {
    const view = scrollView('content-inset="10 0 10 0"', box('height: 100px'));
    expect(sizeOf(view)).to.eql([400, 100]);
    view.firstElementChild.style.height = '1000px';
    await until(() => view.scrollHeight === 1020);
    view.contentOffset = [0, 600];
    view.firstElementChild.style.height = '500px';
    await until(() => view.scrollHeight === 520);
    expect(offsetOf(view)).to.eql([0, 110]);
  });

  it('sticks a header all the way down', () => {
    const view = scrollView(
      'physics="uikit"',
      box('position: sticky; top: 0; height: 30px') + TALL,
    );
    view.contentOffset = [0, 2000];
    expect(rectOf(view.firstElementChild)[1]).to.equal(0);
  });

  for (const attributes of ['', 'content-inset="0 10 0 20"']) {
    it(`counts from the left in a right-to-left view ${attributes}`, () => {
      const view = scrollView(`dir="rtl" ${attributes}`, WIDE);
      expect(offsetOf(view)).to.eql([attributes ? 1620 : 1600, 0]);
      view.contentOffset = [300, 0];
      expect(rectOf(view.firstElementChild)[0]).to.equal(-300);
    });
  }
});

describe('scrolling from code', () => {
  it('animates, and then says so once', async () => {
    const view = scrollView();
    const log = logCalls(view);
    expect(await view.setContentOffset([0, 800], { animated: true })).to.equal(true);
    expect(offsetOf(view)).to.eql([0, 800]);
    await nextFrame(3);
    expect(log).to.eql(['DidScroll', 'DidEndScrollingAnimation']);
  });

  it('is interrupted by another call, by removal and by stopScrollingAndZooming', async () => {
    const view = scrollView();
    const first = view.setContentOffset([0, 800], { animated: true });
    const second = view.setContentOffset([0, 200], { animated: true });
    expect([await first, await second]).to.eql([false, true]);
    const third = view.setContentOffset([0, 900], { animated: true });
    view.stopScrollingAndZooming();
    expect(await third).to.equal(false);
    expect(await untilStill(() => offsetOf(view))).to.eql([0, 200]);
    const fourth = view.setContentOffset([0, 500], { animated: true });
    view.remove();
    await fourth;
    expect([view.isScrollAnimating, ...offsetOf(view)]).to.eql([false, 0, 500]);
  });

  it('reveals a rect by the least distance, clear of the insets', async () => {
    const view = scrollView('content-inset="50 0 30 0"');
    await view.scrollRectToVisible([0, 1000, 10, 100], { animated: true });
    expect(offsetOf(view)).to.eql([0, 730]);
    await view.scrollRectToVisible([0, 900, 10, 100]);
    expect(offsetOf(view)).to.eql([0, 730]);
    await view.scrollRectToVisible([0, 300, 10, 900]);
    expect(offsetOf(view)).to.eql([0, 250]);
  });

  it('refuses bad input and changes nothing', () => {
    const view = scrollView();
    expect(() => (view.contentOffset = [0, NaN])).to.throw(RangeError, 'contentOffset');
    expect(() => view.setContentOffset([0, 9], { animate: true })).to.throw(TypeError, 'animate');
    expect(() => (view.decelerationRate = 1)).to.throw('decelerationRate');
    expect(offsetOf(view)).to.eql([0, 0]);
  });
});

it("keeps its scroller's styles in another document", () => {
  const frame = fixture('<iframe></iframe>');
  const view = document.createElement('ui-scroll-view');
  view.innerHTML = '<div style="height: 500px"></div>';
  view.style.height = '100px';
  frame.contentDocument.body.append(view);
  view.contentInset = { top: 20, left: 0, bottom: 30, right: 0 };
  expect(view.scrollHeight).to.equal(550);
});
