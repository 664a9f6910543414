import { expect } from 'chai';
import { drag, until } from '../../harness/index.js';
import { atRest, markupPager, rectOf, scrollViewOf, sourcePager } from './support.js';

const shows = (page, x) => until(() => rectOf(page)[0] === x);

/** Holds the first page 100 px to the left: the first 10 px of a drag are slop. */
async function holdTurning(pager, pointer = 'mouse') {
  const held = await drag({ from: [350, 100], by: [-110, 0], with: pointer, release: false });
  await shows(pager.viewControllers[0], -100);
  return held;
}

const listeners = {
  'a pagescroll listener': (pager, hear) => pager.addEventListener('pagescroll', hear),
  'a scroll listener': (pager, hear) => scrollViewOf(pager).addEventListener('scroll', hear),
  'a capturing pagescroll listener on an ancestor': (pager, hear) =>
    pager.parentElement.addEventListener('pagescroll', hear, { capture: true }),
  'a capturing scroll listener on an ancestor': (pager, hear) =>
    pager.view.addEventListener('scroll', hear, { capture: true }),
  onscroll: (pager, hear) => (scrollViewOf(pager).onscroll = hear),
  'a delegate': (pager, hear) => (scrollViewOf(pager).delegate = { scrollViewDidScroll: hear }),
  "the pan's action": (pager, action) =>
    scrollViewOf(pager).panGestureRecognizer.addTarget({ action }),
};

describe('a drag that is held', () => {
  for (const pointer of ['mouse', 'touch']) {
    it(`reads back what is on screen, by ${pointer}`, async () => {
      const pager = markupPager();
      const scrollView = scrollViewOf(pager);
      await holdTurning(pager, pointer);
      expect(pager.transitionProgress).to.equal(0.25);
      expect(scrollView.contentOffset.x).to.equal(500);
      expect(scrollView.panGestureRecognizer.translation({ in: scrollView }).x).to.equal(-100);
    });
  }

  for (const [name, listen] of Object.entries(listeners)) {
    it(`tells ${name}, added on the way`, async () => {
      const pager = markupPager();
      const held = await holdTurning(pager);
      await held.moveBy([-20, 0]);
      await shows(pager.children[0], -120);
      let heard;
      listen(pager, () => (heard = pager.transitionProgress));
      await held.moveBy([-80, 0]);
      await until(() => heard === 0.5);
    });
  }

  it('goes on sending pagescroll while the page settles', async () => {
    const pager = markupPager();
    const held = await holdTurning(pager);
    await held.moveBy([-200, 0]);
    const progress = [];
    pager.parentElement.addEventListener(
      'pagescroll',
      ({ detail }) => progress.push(detail.progress),
      true,
    );
    await held.up();
    await until(() => pager.currentIndex === 1);
    expect(progress.some((each) => each > 0.75 && each < 1)).to.equal(true);
  });

  it('turns to the other side when it is taken back past its start', async () => {
    const { pager, log } = await sourcePager();
    const held = await holdTurning(pager);
    await held.moveBy([140, 0]);
    await shows(pager.viewControllers[0], 40);
    expect(log.filter((line) => /Transition|Animating/.test(line))).to.eql([
      'willTransitionTo 6',
      'didFinishAnimating true 5 false',
      'willTransitionTo 4',
    ]);
  });

  it('stops following once its pan is disabled', async () => {
    const pager = markupPager();
    const held = await holdTurning(pager);
    scrollViewOf(pager).panGestureRecognizer.isEnabled = false;
    await held.moveBy([-200, 0]);
    await atRest(pager);
    expect([pager.currentIndex, rectOf(pager.children[0])[0]]).to.eql([0, 0]);
  });

  it('stops following once code shows another page', async () => {
    const pager = markupPager();
    const held = await holdTurning(pager);
    pager.currentIndex = 2;
    await held.moveBy([-100, 0]);
    await held.up();
    await atRest(pager);
    expect([pager.currentIndex, rectOf(pager.children[2])[0]]).to.eql([2, 0]);
  });
});
