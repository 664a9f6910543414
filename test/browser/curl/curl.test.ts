import { expect } from 'chai';
import 'uikit-elements';
import { click, drag, until, untilStill } from '../../harness/index.js';
import { atRest, markupPager, rectOf, swipe } from '../paging/support.js';

const book = (attributes = '', pages: number | string = 3) =>
  markupPager(pages, `transition-style="page-curl" ${attributes}`);

describe('the page curl', () => {
  for (const [name, attributes, gesture, edge, expected] of [
    ['forward', '', { from: [380, 100], by: [-130, 0] }, 'right', 280],
    ['right to left', 'dir="rtl"', { from: [20, 100], by: [130, 0] }, 'left', 120],
    [
      'vertically',
      'navigation-orientation="vertical"',
      { from: [200, 280], by: [0, -130] },
      'bottom',
      180,
    ],
  ]) {
    it(`keeps the page's edge with the pointer, ${name}, over the next page`, async () => {
      const pager = book(attributes);
      const [first, second] = pager.children;
      await drag({ ...gesture, release: false });
      expect(await untilStill(() => first.getBoundingClientRect()[edge])).to.be.closeTo(
        expected,
        1,
      );
      const transform = getComputedStyle(first.assignedSlot.parentElement).transform;
      expect(new DOMMatrix(transform).is2D).to.equal(false);
      expect(rectOf(second)).to.deep.equal([0, 0, 400, 300]);
    });
  }

  it('brings the page before back over the current one', async () => {
    const pager = book('current-index="1"');
    const held = await drag({ from: [20, 100], by: [310, 0], release: false });
    await until(() => Math.abs(pager.children[0].getBoundingClientRect().right - 300) < 1);
    expect([100, 350].map((x) => document.elementFromPoint(x, 150).id)).to.deep.equal(['p0', 'p1']);
    await held.up();
    await atRest(pager);
    expect([pager.currentIndex, ...rectOf(pager.children[0])]).to.deep.equal([0, 0, 0, 400, 300]);
  });

  it('turns for a tap at an edge, but not in the middle or on a button', async () => {
    const pager = book('', '<div></div><button>Two</button><div></div>');
    await click([200, 150]);
    await atRest(pager);
    expect(pager.currentIndex).to.equal(0);
    await click([390, 150]);
    await until(() => pager.currentIndex === 1);
    await click([10, 100]);
    await atRest(pager);
    expect(pager.currentIndex).to.equal(1);
  });

  it('turns forward for a first tap at the left edge, right to left', async () => {
    const pager = book('dir="rtl"');
    await click([10, 150]);
    await until(() => pager.currentIndex === 1);
  });

  it('stops when its recognizers are disabled; the scroll style has none', async () => {
    const pager = book();
    expect(pager.gestureRecognizers).to.have.length(2);
    for (const recognizer of pager.gestureRecognizers) recognizer.isEnabled = false;
    await swipe(pager);
    await click([390, 150]);
    await atRest(pager);
    expect(pager.currentIndex).to.equal(0);
    pager.transitionStyle = 'scroll';
    expect(pager.gestureRecognizers).to.have.length(0);
  });
});
