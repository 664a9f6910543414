import { expect } from 'chai';
import 'uikit-elements';
import {
  drag,
  emulate,
  errorsOf,
  fixture,
  flick,
  nextFrame,
  until,
  untilStill,
} from '../../harness/index.js';
import { atRest as viewAtRest, offsetOf, scrollView } from '../scroll/support.js';
import { atRest, markupPager, rectOf, scrollViewOf } from './support.js';

const PAGES = '<div style="flex: 0 0 100%"></div>'.repeat(30);
const pagingView = (style) => scrollView('paging-enabled', PAGES, `display: flex; ${style}`);
const leftOf = (element) => element.getBoundingClientRect().left;

describe('pages with a fractional width', () => {
  for (const width of [333.4, 333.6]) {
    it(`do not drift in a paging scroll view ${width} wide`, async () => {
      const view = pagingView(`width: ${width}px`);
      view.contentOffset = [20 * view.bounds.width, 0];
      await drag({ from: [320, 100], by: [-250, 0], with: 'touch' });
      await viewAtRest(view);
      expect(await untilStill(() => leftOf(view.children[21]))).to.be.closeTo(0, 0.1);
    });
  }

  it("leave a pager's scroll view resting at exactly one width", () => {
    const pager = markupPager();
    pager.style.width = '333.4px';
    const { contentOffset, bounds } = scrollViewOf(pager);
    expect(contentOffset.x).to.be.closeTo(bounds.width, 0.01);
  });
});

const FULL = 'width: 100vw; height: 100vh';
const rotate = () => emulate({ viewport: { width: 520, height: 700 } });

const kinds = {
  'a pager': () => {
    const pager = markupPager(30, 'current-index="5" inter-page-spacing="10"');
    pager.style.cssText = FULL;
    const slide = () => pager.setCurrentIndex(6, { animated: true });
    return { host: pager, view: scrollViewOf(pager), slide };
  },
  'a paging scroll view': () => {
    const view = pagingView(FULL);
    view.contentOffset = [5 * 800, 0];
    return {
      host: view,
      view,
      slide: () => view.setContentOffset([6 * 800, 0], { animated: true }),
    };
  },
};

for (const [name, make] of Object.entries(kinds)) {
  describe(`a rotation of ${name}`, () => {
    const restsOn = async ({ host, view }, index) => {
      await viewAtRest(view);
      expect(await untilStill(() => rectOf(host.children[index]))).to.eql(rectOf(host));
    };

    it('keeps the page', async () => {
      const made = make();
      await rotate();
      await restsOn(made, 5);
    });

    it('ends a slide from code on its page', async () => {
      const made = make();
      made.slide();
      await nextFrame();
      made.host.style.width = '520px';
      await restsOn(made, 6);
    });

    it('ends the settle after a flick on its page', async () => {
      const made = make();
      const narrow = () => (made.host.style.width = '520px');
      made.view.addEventListener('willbegindecelerating', () => requestAnimationFrame(narrow));
      await flick({ from: [400, 100], by: [-120, 0], duration: 64, with: 'touch' });
      await until(() => made.host.offsetWidth === 520);
      await restsOn(made, 6);
    });

    it('keeps the page that a finger is holding', async () => {
      const made = make();
      const held = await drag({ from: [400, 100], by: [-100, 0], with: 'touch', release: false });
      made.host.style.width = '520px';
      await nextFrame(2);
      await held.moveBy([-10, 0]);
      await held.hold();
      await held.up();
      await restsOn(made, 5);
    });

    it('leaves a drag alone if only the height changes', async () => {
      const made = make();
      const held = await drag({ from: [700, 100], by: [-100, 0], with: 'touch', release: false });
      made.host.style.height = '500px';
      await nextFrame(2);
      await held.moveBy([-500, 0]);
      await held.hold();
      await held.up();
      await restsOn(made, 6);
    });
  });
}

describe('a rotation of a zoomed scroll view', () => {
  const PHOTO = '<div style="width: 100%; aspect-ratio: 4 / 3"></div>';
  /** The fractions of the photo that lie in the middle of the view, in hundredths. */
  const middleOf = (view) => {
    const [x, y, width, height] = rectOf(view.firstElementChild);
    const [left, top, w, h] = rectOf(view);
    return [(left + w / 2 - x) / width, (top + h / 2 - y) / height].map((f) => Math.round(f * 100));
  };
  const zoomIn = (view) => view.zoom({ to: [460, 165, 200, 150] });

  it('keeps the middle of the view on the same point, there and back', async () => {
    const view = scrollView('maximum-zoom-scale="4"', PHOTO, FULL);
    await zoomIn(view);
    view.contentOffset = view.contentOffset.with({ x: view.contentOffset.x - 320 });
    expect(middleOf(view)).to.eql([60, 40]);
    await rotate();
    expect(await untilStill(() => [view.zoomScale, ...middleOf(view)])).to.eql([4, 60, 40]);
    await emulate({ viewport: { width: 800, height: 600 } });
    expect(await untilStill(() => middleOf(view))).to.eql([60, 40]);
  });

  it('yields to an offset that code sets with the new size', async () => {
    const view = scrollView('maximum-zoom-scale="4"', PHOTO, FULL);
    await zoomIn(view);
    await nextFrame();
    view.style.width = '520px';
    view.contentOffset = [100, 200];
    expect(await untilStill(() => offsetOf(view))).to.eql([100, 200]);
  });

  it('keeps the point on a page that is not showing', async () => {
    const pager = markupPager(
      `<ui-scroll-view maximum-zoom-scale="4" style="scrollbar-width: none">${PHOTO}</ui-scroll-view><p></p>`,
    );
    pager.style.cssText = FULL;
    const [view] = pager.children;
    await nextFrame();
    await zoomIn(view);
    pager.currentIndex = 1;
    await rotate();
    await pager.setCurrentIndex(0, { animated: true });
    await atRest(pager);
    expect(await untilStill(() => middleOf(view))).to.eql([70, 40]);
  });

  it('ends an animated zoom on the point that it was going to', async () => {
    const view = scrollView('maximum-zoom-scale="4"', PHOTO, FULL);
    const done = view.zoom({ to: [460, 165, 200, 150], animated: true });
    await nextFrame();
    view.style.width = '520px';
    await done;
    expect(await untilStill(() => [view.zoomScale, ...middleOf(view)])).to.eql([4, 70, 40]);
  });
});

it("reports no observer's loop when an animated zoom brings scroll bars", async () => {
  const errors = await errorsOf(async () => {
    // Firefox did so in about one zoom of two.
    for (let round = 0; round < 6; round++) {
      const view =
        fixture(`<ui-scroll-view maximum-zoom-scale="4" style="width: 400px; height: 300px">
        <div style="height: 100%"></div></ui-scroll-view>`);
      await nextFrame(2);
      await view.setZoomScale(1.5, { animated: true });
      view.remove();
    }
  });
  expect(errors).to.eql([]);
});
