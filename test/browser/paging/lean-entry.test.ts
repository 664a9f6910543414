import { expect } from 'chai';
import { UIPanGestureRecognizer } from 'uikit-elements/page-view-controller';
import {
  collectGarbage,
  drag,
  fixture,
  flick,
  needs as browserNeeds,
  nextFrame,
  until,
  warningsOf,
} from '../../harness/index.js';

// In order: later tests import the entries that the first do without.

const needs = (member, entry) =>
  `uikit-elements: UIScrollView.${member} needs import 'uikit-elements/${entry}'.`;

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

  it('is collected while it waits for entries that are not imported', async function () {
    browserNeeds(this, 'garbageCollection');
    let reference;
    await warningsOf(async () => {
      const waiting = document.createElement('ui-page-view-controller');
      waiting.transitionStyle = 'pageCurl';
      // A value that leads back to its owner.
      waiting.view.subviews[0].indicatorStyle = waiting;
      document.body.append(waiting);
      await nextFrame();
      waiting.remove();
      reference = new WeakRef(waiting);
    });
    await until(async () => (await collectGarbage(), !reference.deref()));
  });

  it('slides, and names the import, until the curl arrives', async () => {
    let pager;
    const warnings = await warningsOf(async () => {
      [pager] = makePager('transition-style="page-curl"');
      await nextFrame();
    });
    expect(warnings.join()).to.include("needs import 'uikit-elements/page-curl'");
    expect([warnings.length, pager.gestureRecognizers.length]).to.eql([1, 0]);
    await import('uikit-elements/page-curl');
    expect(pager.gestureRecognizers.length).to.equal(2);
  });
});

describe("importing the scroll view's entries late", () => {
  let prototype;
  let before;
  const names = () => Object.getOwnPropertyNames(prototype).sort();

  it('names scroll-view for its members, and applies what was assigned', async () => {
    const [, scrollView] = makePager();
    prototype = Object.getPrototypeOf(scrollView.constructor).prototype;
    before = names();
    const warnings = await warningsOf(async () => {
      scrollView.decelerationRate = 'fast';
      await nextFrame();
    });
    await import('uikit-elements/scroll-view');
    expect(warnings).to.eql([needs('decelerationRate', 'scroll-view')]);
    expect(scrollView.decelerationRate).to.equal(0.99);
  });

  it('names zooming and refresh-control for markup that needs them', async () => {
    let view;
    const warnings = await warningsOf(async () => {
      view = fixture(`
        <ui-scroll-view maximum-zoom-scale="4">
          <ui-refresh-control></ui-refresh-control>
        </ui-scroll-view>`);
      await nextFrame();
    });
    expect(warnings).to.have.members([
      needs('maximumZoomScale', 'zooming'),
      needs('refreshControl', 'refresh-control'),
    ]);
    await import('uikit-elements/zooming');
    await import('uikit-elements/refresh-control');
    expect([view.maximumZoomScale, !!view.pinchGestureRecognizer]).to.eql([4, true]);
    expect(view.refreshControl === view.firstElementChild).to.equal(true);
  });

  it('adds exactly the members that had a stand-in', () => {
    expect(names()).to.eql(before);
  });
});
