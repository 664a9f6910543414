// Imports the pager's subpath and nothing else.
import { expect } from 'chai';
import {
  UIPageViewController,
  UIPanGestureRecognizer,
  UIView,
} from 'uikit-elements/page-view-controller';
import {
  collectGarbage,
  drag,
  fixture,
  flick,
  needs,
  nextFrame,
  showKeyboard,
  until,
  warningsOf,
} from '../../harness/index.js';

function makePager(attributes = '') {
  const pager = fixture(`
    <ui-page-view-controller ${attributes} style="width: 400px; height: 300px">
      <div>One</div><div>Two</div><div>Three</div>
    </ui-page-view-controller>`);
  return [pager, pager.view.subviews[0]];
}

describe('a pager from its own entry alone', () => {
  it("tells its scroll view's delegate and listeners of a turn", async () => {
    const [pager, scrollView] = makePager();
    const calls = new Set();
    let furthest = 0;
    scrollView.delegate = {
      scrollViewDidScroll: ({ contentOffset }) => (furthest = Math.max(furthest, contentOffset.x)),
      scrollViewWillEndDragging: () => void calls.add('willEnd'),
      scrollViewDidEndDecelerating: () => calls.add('didEnd'),
    };
    scrollView.addEventListener('willbegindragging', ({ type }) => calls.add(type));
    scrollView.onscroll = ({ type }) => calls.add(type);
    await flick({ from: [350, 150], by: [-200, 0] });
    await until(() => calls.has('didEnd'));
    expect([...calls]).to.eql(['willbegindragging', 'scroll', 'willEnd', 'didEnd']);
    expect([pager.currentIndex, scrollView.contentOffset.x]).to.eql([1, 400]);
    expect(furthest).to.be.at.least(800);
  });

  it('stops bouncing, and waits for another pan to fail', async () => {
    const [pager, scrollView] = makePager();
    scrollView.bounces = false;
    await drag({ from: [50, 150], by: [200, 0], release: false }).then(async (pointer) => {
      expect([scrollView.isDragging, pager.transitionProgress]).to.eql([true, 0]);
      await pointer.up();
    });
    const states = new Set();
    const other = new UIPanGestureRecognizer({ action: ({ state }) => states.add(state) });
    pager.view.addGestureRecognizer(other);
    scrollView.panGestureRecognizer.require({ toFail: other });
    await drag({ from: [350, 150], by: [-300, 0] });
    expect([states.has('ended'), pager.currentIndex, pager.transitionProgress]).to.eql([
      true,
      0,
      0,
    ]);
  });

  for (const width of [400, 1280, 3840]) {
    it(`settles within a point of the offset that it reports, ${width} pt wide`, async () => {
      const [pager, scrollView] = makePager();
      pager.style.width = `${width}px`;
      let animation;
      scrollView.addEventListener('willbegindecelerating', () =>
        queueMicrotask(() => ([animation] = scrollView.shadowRoot.getAnimations())[0].pause()),
      );
      await flick({ from: [350, 150], by: [-100, 0] });
      await until(() => animation);
      for (let time = 0; time < 400; time += 7) {
        animation.currentTime = time;
        const shown = width - pager.children[0].getBoundingClientRect().x;
        expect(shown).to.be.closeTo(scrollView.contentOffset.x, 1);
      }
      animation.play();
      await until(() => pager.currentIndex === 1);
    });
  }

  it('gives its pages whole views', () => {
    const pager = fixture(new UIPageViewController());
    const page = new UIView();
    pager.setViewControllers([page]);
    page.accessibilityLabel = 'Cover';
    expect(page.getAttribute('aria-label')).to.equal('Cover');
  });

  it('has a pan that keeps to its allowed touch types', async () => {
    const [pager, scrollView] = makePager();
    const pan = scrollView.panGestureRecognizer;
    expect(pan.cancelsTouchesInView).to.equal(true);
    pan.allowedTouchTypes = ['direct'];
    await drag({ from: [350, 150], by: [-300, 0], with: 'mouse' });
    expect([pager.currentIndex, pager.transitionProgress]).to.eql([0, 0]);
  });

  it('stops on a page for stopScrollingAndZooming', async () => {
    const [pager, scrollView] = makePager();
    await drag({ from: [350, 150], by: [-110, 0], release: false });
    await until(() => pager.transitionProgress > 0);
    scrollView.stopScrollingAndZooming();
    expect([scrollView.isDragging, pager.transitionProgress]).to.eql([false, 0]);
  });

  it("checks its scroll view's properties", () => {
    const [, scrollView] = makePager();
    scrollView.decelerationRate = 'fast';
    expect(scrollView.decelerationRate).to.equal(0.99);
    expect(() => (scrollView.decelerationRate = 'never')).to.throw(TypeError);
    expect([scrollView.avoidsKeyboard, scrollView.keyboardDismissMode]).to.eql([true, 'none']);
  });

  for (const pointer of ['mouse', 'touch']) {
    it(`puts the keyboard away on a drag by ${pointer}, if its scroll view is told to`, async () => {
      const [pager, scrollView] = makePager();
      const field = fixture('<input>');
      const swipe = () => drag({ from: [300, 150], by: [-60, 0], with: pointer });
      // A press of the mouse would take the focus by itself.
      pager.addEventListener('mousedown', (event) => event.preventDefault());
      field.focus();
      await showKeyboard(200);
      await swipe();
      await until(() => !scrollView.isDecelerating);
      expect(document.activeElement).to.equal(field);
      scrollView.keyboardDismissMode = 'onDrag';
      await swipe();
      expect(document.activeElement).not.to.equal(field);
    });
  }

  it('warns of what cannot apply to pages, and reads what is true', async () => {
    const [, scrollView] = makePager();
    const warnings = await warningsOf(() => {
      scrollView.showsHorizontalScrollIndicator = false;
      scrollView.contentInsetAdjustmentBehavior = 'never';
      scrollView.contentInset = [10, 10, 10, 10];
      scrollView.contentSize = [10, 10];
    });
    expect(warnings.map((warning) => /keeps its (\w+)/.exec(warning)[1])).to.eql([
      'contentInset',
      'contentSize',
    ]);
    expect(scrollView.contentSize.width).to.equal(1200);
    const { contentInset, adjustedContentInset, physics } = scrollView;
    expect([contentInset.top, adjustedContentInset.top, physics]).to.eql([0, 0, 'uikit']);
  });

  it('keeps the binding of a book, and slides in the curl style', async () => {
    const [pager] = makePager('transition-style="page-curl" spine-location="mid"');
    expect([pager.spineLocation, pager.isDoubleSided]).to.eql(['mid', true]);
    expect(pager.gestureRecognizers).to.eql([]);
    await drag({ from: [350, 150], by: [-110, 0], release: false });
    await until(() => pager.children[0].getBoundingClientRect().x === -100);
  });

  it('is collected while it waits for the curl', async function () {
    needs(this, 'garbageCollection');
    const reference = await (async () => {
      const waiting = document.createElement('ui-page-view-controller');
      waiting.transitionStyle = 'pageCurl';
      document.body.append(waiting);
      await nextFrame();
      waiting.remove();
      return new WeakRef(waiting);
    })();
    await until(async () => (await collectGarbage(), !reference.deref()));
  });
});
