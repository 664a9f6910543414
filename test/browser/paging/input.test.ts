import { expect } from 'chai';
import { UIPanGestureRecognizer } from 'uikit-elements';
import {
  click,
  drag,
  emulate,
  finger,
  fixture,
  flick,
  needs,
  nextFrame,
  press,
  until,
  untilStill,
  wheel,
} from '../../harness/index.js';
import {
  atRest,
  markupPager,
  numberOf,
  rectOf,
  scrollViewOf,
  sourcePager,
  swipe,
} from './support.js';

describe('turning pages', () => {
  it('follows its dots before any swipe, right to left', async () => {
    const pager = markupPager(3, 'dir="rtl" page-control');
    await until(() => pager.pageControl.numberOfPages);
    pager.pageControl.focus();
    await press('ArrowLeft');
    await until(() => pager.currentIndex === 1);
    expect(rectOf(pager.children[2])[0]).to.equal(-400);
  });

  it("leaves a page's custom properties alone, such as Tailwind's", async () => {
    const pager = markupPager(
      '<p style="padding: calc(var(--spacing) * 4)">a</p>',
      'inter-page-spacing="20"',
    );
    pager.style.setProperty('--spacing', '4px');
    await nextFrame();
    expect(getComputedStyle(pager.children[0]).paddingLeft).to.equal('16px');
  });

  it('goes on after a short flick, and back after a slow drag short of halfway', async () => {
    const pager = markupPager();
    await swipe(pager, 1, { by: [-190, 0] });
    expect(pager.currentIndex).to.equal(0);
    await flick({ from: [300, 100], by: [-60, 0], duration: 100 });
    await atRest(pager);
    expect(pager.currentIndex).to.equal(1);
  });

  for (const pointer of ['mouse', 'touch']) {
    it(`turns ten pages for ten fast ${pointer} swipes`, async () => {
      const pager = markupPager(20);
      const indices = [];
      pager.addEventListener('pagechange', ({ detail }) => indices.push(detail.index));
      for (let count = 0; count < 10; count++) {
        await flick({ from: [300, 100], by: [-90, 0], duration: 48, with: pointer });
      }
      await atRest(pager);
      expect(indices).to.deep.equal([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
      expect(rectOf(pager.children[10])[0]).to.equal(0);
    });
  }

  it('turns one page however far or fast the swipe', async () => {
    const pager = markupPager(5);
    await flick({ from: [390, 100], by: [-380, 0], duration: 32 });
    await atRest(pager);
    expect(pager.currentIndex).to.equal(1);
  });

  it('resists at the first page as UIKit does', async () => {
    const pager = markupPager();
    await drag({ from: [50, 100], by: [210, 0], release: false });
    const expected = (1 - 1 / ((0.55 * 200) / 400 + 1)) * 400;
    expect(await untilStill(() => rectOf(pager.children[0])[0])).to.be.closeTo(expected, 1);
  });

  it('settles in one transform animation, which a finger catches where it is', async () => {
    const pager = markupPager();
    const second = pager.children[1];
    let animation;
    scrollViewOf(pager).addEventListener('willbegindecelerating', () =>
      queueMicrotask(() => {
        [animation] = scrollViewOf(pager).shadowRoot.getAnimations();
        animation.pause();
        animation.currentTime = 60;
      }),
    );
    await drag({ from: [350, 100], by: [-220, 0] });
    await until(() => animation);
    expect(animation.effect.getKeyframes()[0]).to.include.key('transform');
    const [x] = rectOf(second);
    expect(x).to.be.within(50, 180);
    expect(pager.transitionProgress).to.be.closeTo(1 - x / 400, 0.003);
    await finger().down([200, 100]);
    await until(() => scrollViewOf(pager).isDragging);
    expect(rectOf(second)[0]).to.be.closeTo(x, 1);
  });

  it('goes back when the system cancels the touch', async () => {
    const pager = markupPager();
    const held = await drag({ from: [350, 100], by: [-300, 0], with: 'touch', release: false });
    await held.cancel();
    await atRest(pager);
    expect([pager.currentIndex, rectOf(pager.children[0])[0]]).to.deep.equal([0, 0]);
  });

  it('turns vertically, with a gap between pages', async () => {
    const pager = markupPager(3, 'navigation-orientation="vertical" inter-page-spacing="20"');
    const held = await drag({ from: [200, 280], by: [0, -210], release: false });
    await until(() => rectOf(pager.children[0])[1] === -200);
    expect(rectOf(pager.children[1])).to.deep.equal([0, 120, 400, 300]);
    await held.up();
    await until(() => pager.currentIndex === 1);
    await press('ArrowDown');
    await until(() => pager.currentIndex === 2);
  });

  it('has later pages on the left, right to left', async () => {
    const pager = markupPager(3, 'dir="rtl"');
    await swipe(pager, -1);
    expect(pager.currentIndex).to.equal(1);
    pager.focus();
    await press('ArrowLeft');
    await until(() => pager.currentIndex === 2);
  });

  it('follows the pointer under a scaled ancestor', async () => {
    const pager = markupPager();
    pager.style.cssText += 'transform: scale(0.5); transform-origin: 0 0';
    await drag({ from: [180, 50], by: [-60, 0], release: false });
    expect(await untilStill(() => rectOf(pager.children[0])[0])).to.be.closeTo(-50, 1);
  });

  it('turns one page for a trackpad flick, and another for a flick in its tail', async function () {
    needs(this, 'timestamps');
    const pager = markupPager(6);
    const rush = [4, 20, 70, 120, 100, 80, 60, 45, 30, 20, 12, 8, 5, 3];
    // Sent in one task, so that a slow machine opens no gap in the gesture.
    for (const deltaX of [...rush, ...rush]) {
      const init = { deltaX, bubbles: true, composed: true, cancelable: true };
      pager.viewControllers[0].dispatchEvent(new WheelEvent('wheel', init));
    }
    await atRest(pager);
    expect(pager.currentIndex).to.equal(2);
  });

  it('turns for the wheel along its axis, and leaves the other to the page', async () => {
    const pager = markupPager();
    fixture('<div style="height: 2000px"></div>');
    await wheel([200, 100], [120, 0]);
    await until(() => pager.currentIndex === 1);
    await wheel([200, 100], [0, 50]);
    await until(() => scrollY > 0);
    expect(pager.currentIndex).to.equal(1);
  });

  it('is never also a click, and leaves clicks alone', async () => {
    const pager = markupPager('<button>One</button><div></div>');
    let clicks = 0;
    pager.addEventListener('click', () => clicks++);
    await swipe(pager, 1, { by: [-60, 0] });
    expect(clicks).to.equal(0);
    await click([200, 100]);
    expect(clicks).to.equal(1);
  });

  it('does not animate for those who ask for reduced motion', async () => {
    await emulate({ reducedMotion: 'reduce' });
    const pager = markupPager();
    const done = pager.setCurrentIndex(1, { animated: true });
    expect(rectOf(pager.children[1])[0]).to.equal(0);
    expect(await done).to.equal(true);
  });

  it('tells its progress by delegate, property and event, resting at one page width', async () => {
    const pager = markupPager();
    const offsets = [];
    const progress = [];
    scrollViewOf(pager).delegate = {
      scrollViewDidScroll: (view) => offsets.push(view.contentOffset.x),
    };
    pager.addEventListener('pagescroll', ({ detail }) =>
      progress.push(detail.index + detail.progress),
    );
    expect(scrollViewOf(pager).contentOffset.x).to.equal(400);
    const held = await drag({ from: [350, 100], by: [-310, 0], release: false });
    await until(() => offsets.at(-1) === 700);
    expect([pager.transitionProgress, progress.at(-1)]).to.deep.equal([0.75, 0.75]);
    await held.up();
    await atRest(pager);
    expect([offsets.at(-1), progress.at(-1), pager.currentIndex]).to.deep.equal([400, 1, 1]);
  });
});

describe('stopping the swipe', () => {
  for (const [way, stop] of Object.entries({
    'no data source': (pager) => (pager.dataSource = null),
    'null neighbours': (pager) => (pager.dataSource.viewControllerAfter = () => null),
    "the scroll view's isScrollEnabled": (pager) => (scrollViewOf(pager).isScrollEnabled = false),
    'a disabled pan': (pager) => (scrollViewOf(pager).panGestureRecognizer.isEnabled = false),
    'a removed pan': (pager) =>
      scrollViewOf(pager).removeGestureRecognizer(scrollViewOf(pager).panGestureRecognizer),
    isUserInteractionEnabled: (pager) => (pager.view.isUserInteractionEnabled = false),
    isScrollEnabled: (pager) => (pager.isScrollEnabled = false),
    allowedDirections: (pager) => (pager.allowedDirections = ['reverse']),
  })) {
    it(`by ${way} stops keys too, but not code`, async () => {
      const { pager, page } = await sourcePager();
      stop(pager);
      await swipe(pager);
      pager.focus();
      await press('ArrowRight');
      await atRest(pager);
      expect(numberOf(pager)).to.equal(5);
      expect(await pager.setViewControllers([page(2)], { animated: true })).to.equal(true);
      expect([numberOf(pager), rectOf(pager.viewControllers[0])[0]]).to.deep.equal([2, 0]);
    });
  }

  it('in one direction leaves the other open', async () => {
    const pager = markupPager(3, 'current-index="1" allowed-directions="reverse"');
    await swipe(pager, -1);
    expect(pager.currentIndex).to.equal(0);
  });
});

describe('content with a use for a drag', () => {
  const withFirstPage = (markup) => markupPager(`${markup}<div></div>`);
  const touch = { with: 'touch' };

  it('still swipes over a plain vertical scroller, which still scrolls', async function () {
    needs(this, 'nativeTouchScroll');
    const pager = withFirstPage('<div style="overflow: auto"><p style="height: 900px"></p></div>');
    await drag({ from: [200, 250], by: [5, -150], ...touch });
    expect(await untilStill(() => pager.children[0].scrollTop)).to.be.above(100);
    await swipe(pager, 1, touch);
    expect(pager.currentIndex).to.equal(1);
  });

  it('lets a sideways scroller have the touch until its end', async function () {
    needs(this, 'nativeTouchScroll');
    const pager = withFirstPage(
      '<div style="overflow: auto"><p style="width: 500px; height: 200px"></p></div>',
    );
    await swipe(pager, 1, touch);
    expect(await untilStill(() => pager.children[0].scrollLeft)).to.equal(100);
    expect(pager.currentIndex).to.equal(0);
    await swipe(pager, 1, touch);
    expect(pager.currentIndex).to.equal(1);
  });

  for (const transfers of [true, false]) {
    it(`${transfers ? 'hands over' : 'does not hand over'} at the end of a nested pager`, async () => {
      const outer = withFirstPage(
        '<ui-page-view-controller><p></p><p></p></ui-page-view-controller>',
      );
      const inner = outer.children[0];
      scrollViewOf(inner).transfersHorizontalScrollingToParent = transfers;
      await swipe(inner);
      expect([inner.currentIndex, outer.currentIndex]).to.deep.equal([1, 0]);
      await swipe(outer);
      expect([inner.currentIndex, outer.currentIndex]).to.deep.equal([1, transfers ? 1 : 0]);
    });
  }

  for (const [name, markup] of Object.entries({
    'a range input': '<input type="range">',
    'a text area': '<textarea>text</textarea>',
    'an element with touch-action: none': '<div style="touch-action: none"></div>',
  })) {
    it(`leaves the mouse to ${name}`, async () => {
      const pager = withFirstPage(markup);
      await swipe(pager);
      expect(pager.currentIndex).to.equal(0);
    });
  }

  it('leaves arrow keys to a text field', async () => {
    const pager = withFirstPage('<div><input value="ab"></div>');
    pager.querySelector('input').focus();
    await press('ArrowRight');
    await nextFrame();
    expect([pager.currentIndex, pager.transitionProgress]).to.deep.equal([0, 0]);
  });

  it("yields to a page's own recognizer", async () => {
    const pager = withFirstPage('<ui-view></ui-view>');
    const states = new Set();
    const pan = new UIPanGestureRecognizer({ action: ({ state }) => states.add(state) });
    pager.children[0].addGestureRecognizer(pan);
    await swipe(pager);
    expect([[...states], pager.currentIndex]).to.deep.equal([['began', 'changed', 'ended'], 0]);
  });

  it('leaves a delivered touch to the content if it may not cancel it', async () => {
    const pager = withFirstPage('<ui-view></ui-view>');
    Object.assign(scrollViewOf(pager), {
      delaysContentTouches: false,
      canCancelContentTouches: false,
    });
    await swipe(pager);
    expect(pager.currentIndex).to.equal(0);
  });
});
