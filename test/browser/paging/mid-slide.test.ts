// Fingers that land on a page while it is still sliding in.
import { expect } from 'chai';
import { UITapGestureRecognizer } from 'uikit-elements';
import { click, drag, finger, tap, until, untilStill } from '../../harness/index.js';
import { startPinch } from '../scroll/support.js';
import { atRest, markupPager, rectOf, scrollViewOf } from './support.js';

const PHOTO =
  '<ui-scroll-view maximum-zoom-scale="4"><div style="height: 100%"></div></ui-scroll-view>';

/** Holds the running slide where the second page's left edge is at `x`, or just short of that. */
function freeze(pager, x) {
  const [animation] = scrollViewOf(pager).shadowRoot.getAnimations();
  animation.pause();
  animation.currentTime = 0;
  while (rectOf(pager.children[1])[0] > x) animation.currentTime += 2;
}

const slides = {
  'from code': async (pager, x) => {
    pager.setCurrentIndex(1, { animated: true });
    freeze(pager, x);
  },
  'after a swipe': async (pager, x) => {
    let didFreeze = false;
    const hold = () => {
      freeze(pager, x);
      didFreeze = true;
    };
    const view = scrollViewOf(pager);
    view.addEventListener('willbegindecelerating', () => queueMicrotask(hold), { once: true });
    await drag({ from: [350, 100], by: [-220, 0] });
    await until(() => didFreeze);
  },
};

const restsOnSecond = async (pager) => {
  await atRest(pager);
  expect([pager.currentIndex, rectOf(pager.children[1])[0]]).to.eql([1, 0]);
};

function logTaps(view) {
  const log = [];
  for (const count of [1, 2]) {
    const recognizer = new UITapGestureRecognizer({ action: () => log.push(count) });
    recognizer.numberOfTapsRequired = count;
    view.addGestureRecognizer(recognizer);
  }
  view.addEventListener('click', () => log.push('click'));
  return log;
}

for (const [name, slide] of Object.entries(slides)) {
  describe(`during a slide ${name}`, () => {
    it('a pinch zooms the page that is coming', async () => {
      const pager = markupPager(PHOTO.repeat(3));
      await slide(pager, 100);
      const pinch = await startPinch([250, 150]);
      await pinch.spread(120);
      await pinch.lift();
      expect(await untilStill(() => pager.children[1].zoomScale)).to.be.above(2);
      await restsOnSecond(pager);
    });

    it('a pinch across both pages does not zoom the browser', async () => {
      const pager = markupPager(PHOTO.repeat(3));
      await slide(pager, 150);
      const pinch = await startPinch([150, 150]);
      await pinch.spread(120);
      await pinch.lift();
      await atRest(pager);
      expect(visualViewport.scale).to.equal(1);
    });

    for (const [pointer, hit] of Object.entries({ finger: tap, mouse: click })) {
      it(`a double tap by ${pointer} goes to the page that is coming`, async () => {
        const pager = markupPager(PHOTO.repeat(3));
        const log = logTaps(pager.children[1]);
        await slide(pager, 100);
        await hit([250, 150], { count: 2 });
        await restsOnSecond(pager);
        expect(log.filter((entry) => entry !== 'click')).to.eql([2]);
      });
    }

    it('a finger that drags the pages keeps them from a second', async () => {
      const pager = markupPager(PHOTO.repeat(3));
      await slide(pager, 100);
      const first = await finger().down([250, 150]);
      await first.moveBy([-40, 0]);
      const second = await finger().down([300, 150]);
      await second.moveBy([60, 0]);
      await until(() => scrollViewOf(pager).isDragging);
      expect(pager.children[1].zoomScale).to.equal(1);
    });
  });
}

it('a tap early in a slide presses nothing, and does not send the page back', async () => {
  const pager = markupPager(PHOTO.repeat(3));
  const log = logTaps(pager.children[1]);
  await slides['from code'](pager, 300);
  await tap([350, 150]);
  await restsOnSecond(pager);
  expect(log).to.eql([]);
});
