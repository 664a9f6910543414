import { expect } from 'chai';
import { UIPageViewController } from 'uikit-elements';
import {
  click,
  drag,
  errorsOf,
  fixture,
  nextFrame,
  press,
  until,
  untilStill,
} from '../../harness/index.js';
import {
  LoggingPage,
  atRest,
  markupPager,
  rectOf,
  scrollViewOf,
  swipe,
} from '../paging/support.js';

const LEFT = [0, 0, 200, 300];
const RIGHT = [200, 0, 200, 300];
const WHOLE = [0, 0, 400, 300];

const book = (attributes, pages: number | string = 6) =>
  markupPager(pages, `transition-style="page-curl" ${attributes}`);
const idsOf = (pager) => pager.viewControllers.map(({ id }) => id);
const numbersOf = (pages) => pages.map(({ number }) => number);
const idsAt = (...xs) => xs.map((x) => document.elementFromPoint(x, 150).closest('[id]')?.id);

/** A book of ten logging pages from a data source. */
function sourceBook(spineLocation, answer = (page) => page) {
  const log = [];
  const pages = Array.from({ length: 10 }, (_, number) =>
    Object.assign(new LoggingPage(number, log), { id: `p${number}` }),
  );
  const pager = new UIPageViewController({
    transitionStyle: 'pageCurl',
    options: { spineLocation },
  });
  pager.style.cssText = 'width: 400px; height: 300px';
  pager.dataSource = {
    viewControllerBefore: (_, { number }) => answer(pages[number - 1] ?? null),
    viewControllerAfter: (_, { number }) => answer(pages[number + 1] ?? null),
    presentationIndex: () => pager.viewControllers[0].number,
  };
  pager.delegate = {
    willTransitionTo: (_, pending) => log.push(`to ${numbersOf(pending)}`),
    didFinishAnimating: (_, finished, previous, completed) =>
      log.push(`from ${numbersOf(previous)} ${completed}`),
  };
  /** The pages that are children, after checking that they alone have appeared. */
  const children = () => {
    const appeared = pages.filter(({ history }) => history.at(-1) === 'DidAppear');
    const unsettled = pages.filter(({ history }) => history.at(-1)?.startsWith('Will'));
    const numbers = numbersOf(pager.childViewControllers).sort();
    expect([numbersOf(appeared), numbersOf(unsettled)]).to.eql([numbers, []]);
    return numbers;
  };
  return { pager: fixture(pager), pages, log, children };
}

describe('a book with its spine in the middle', () => {
  it('shows its children two at a time, and the last one alone', async () => {
    const pager = book('spine-location="mid"', 5);
    expect([idsOf(pager), pager.isDoubleSided]).to.eql([['p0', 'p1'], true]);
    expect(pager.viewControllers.map(rectOf)).to.eql([LEFT, RIGHT]);
    await swipe(pager);
    expect([pager.currentIndex, idsAt(100, 300)]).to.eql([2, ['p2', 'p3']]);
    await swipe(pager);
    await swipe(pager);
    expect([idsOf(pager), rectOf(pager.children[4])]).to.eql([['p4'], LEFT]);
    await click([10, 150]);
    await until(() => pager.currentIndex === 2);
    pager.currentIndex = 1;
    expect([pager.currentIndex, idsAt(100, 300)]).to.eql([1, ['p0', 'p1']]);
  });

  it("keeps the leaf's edge with the pointer, over the spine and onto its back", async () => {
    const pager = book('spine-location="mid"');
    const [, front, back] = pager.children;
    const held = await drag({ from: [390, 100], by: [-110, 0], release: false });
    expect(await untilStill(() => front.getBoundingClientRect().right)).to.be.closeTo(300, 1);
    expect(idsAt(100, 250, 350)).to.eql(['p0', 'p1', 'p3']);
    await held.moveBy([-200, 0]);
    expect(await untilStill(() => back.getBoundingClientRect().left)).to.be.closeTo(100, 1);
    expect(idsAt(50, 150, 250)).to.eql(['p0', 'p2', 'p3']);
  });

  it('runs right to left, and top to bottom', async () => {
    const pager = book('spine-location="mid" dir="rtl"');
    await swipe(pager, -1);
    expect([idsOf(pager), ...pager.viewControllers.map(rectOf)]).to.eql([
      ['p2', 'p3'],
      RIGHT,
      LEFT,
    ]);
    pager.navigationOrientation = 'vertical';
    await drag({ from: [200, 290], by: [0, -85], release: false });
    expect(await untilStill(() => pager.children[3].getBoundingClientRect().bottom)).to.be.closeTo(
      225,
      1,
    );
    expect(rectOf(pager.children[2])).to.eql([0, 0, 400, 150]);
  });

  it('tabs through both pages in order, after a turn back too', async () => {
    const markup = [0, 1, 2, 3, 4, 5].map((n) => `<div><input id="f${n}"></div>`).join('');
    const pager = book('spine-location="mid" current-index="5"', markup);
    await swipe(pager, -1);
    pager.focus();
    const order = [];
    for (let tab = 0; tab < 2; tab++) order.push((await press('Tab'), document.activeElement.id));
    expect(order).to.eql(['f2', 'f3']);
  });

  it('pairs its children anew when one goes, and leaves a cover alone if asked', async () => {
    const pager = book('spine-location="mid" loop');
    pager.children[1].remove();
    expect(idsOf(pager)).to.eql(['p0', 'p2']);
    await pager.setViewControllers([null, pager.children[0]]);
    expect([idsOf(pager), rectOf(pager.children[0])]).to.eql([['p0'], RIGHT]);
    await swipe(pager, -1);
    expect(idsOf(pager)).to.eql(['p4', 'p5']);
  });

  it('asks a data source for two pages, and makes every call to both', async () => {
    const { pager, pages, log, children } = sourceBook('mid');
    await pager.setViewControllers([pages[3], pages[4]]);
    await until(() => log.includes('4 didAppear'));
    log.length = 0;
    await swipe(pager);
    const callsTo = (number) =>
      log.filter((line) => line.startsWith(number)).map((line) => line.slice(2));
    expect([log[0], log.at(-1), pager.currentIndex]).to.eql(['to 5,6', 'from 3,4 true', 5]);
    expect([callsTo(6), callsTo(4)]).to.eql([callsTo(5), callsTo(3)]);
    expect(children()).to.eql([5, 6]);
    await drag({ from: [390, 100], by: [-60, 0] });
    await atRest(pager);
    expect([log.at(-1), children()]).to.eql(['from 5,6 false', [5, 6]]);
    for (let turn = 0; turn < 3; turn++) await swipe(pager, -1);
    expect([children(), pager.currentIndex, rectOf(pages[0])]).to.eql([[0], 0, RIGHT]);
    await swipe(pager);
    expect([children(), pager.currentIndex]).to.eql([[1, 2], 1]);
    pager.remove();
    await until(() => pages[2].history.at(-1) === 'DidDisappear');
  });

  it('waits for a data source that answers with promises', async () => {
    const { pager, pages } = sourceBook('mid', (page) => Promise.resolve(page));
    await pager.setViewControllers([pages[0], pages[1]]);
    await swipe(pager);
    await until(() => `${idsOf(pager)}` === 'p2,p3');
  });

  it('goes to any spread from code, also one that shares a page', async () => {
    const { pager, pages, children } = sourceBook('mid');
    await pager.setViewControllers([pages[0], pages[1]]);
    for (const spread of [
      [6, 7],
      [7, 8],
      [6, 7],
      [6, 2],
      [4, 5],
    ]) {
      const shown = spread.map((number) => pages[number]);
      expect(await pager.setViewControllers(shown, { animated: true })).to.equal(true);
      expect([children(), ...shown.map(rectOf)]).to.eql([spread.toSorted(), LEFT, RIGHT]);
    }
    await pager.setCurrentIndex(9, { animated: true });
    expect([children(), pager.currentIndex, rectOf(pages[9])]).to.eql([[8, 9], 9, RIGHT]);
  });

  it('refuses the wrong number of pages, and to be single-sided', () => {
    const pager = book('spine-location="mid"');
    const [first, , third] = pager.children;
    expect(() => pager.setViewControllers([third])).to.throw(
      TypeError,
      /two pages with the spine at 'mid'/,
    );
    expect(() => pager.setViewControllers([third, third])).to.throw(TypeError, /two that differ/);
    expect(() => (pager.isDoubleSided = false)).to.throw(TypeError, /Move the spine first/);
    expect(idsOf(pager)).to.eql(['p0', 'p1']);
    pager.spineLocation = 'min';
    expect(() => pager.setViewControllers([first, third])).to.throw(TypeError, /one page/);
  });

  it('goes back to one page with another spine or style', async () => {
    const { pager, pages, children } = sourceBook('mid');
    await pager.setViewControllers([pages[2], pages[3]]);
    await until(() => pages[3].history.includes('DidAppear'));
    pager.spineLocation = 'min';
    expect([children(), rectOf(pages[2])]).to.eql([[2], WHOLE]);
    pager.spineLocation = 'mid';
    expect([children(), rectOf(pages[2])]).to.eql([[2, 3], LEFT]);
    pager.transitionStyle = 'scroll';
    expect([children(), rectOf(pages[2]), pager.spineLocation]).to.eql([[2], WHOLE, 'none']);
    await swipe(pager);
    expect(children()).to.eql([3]);
    pager.transitionStyle = 'pageCurl';
    expect([children(), rectOf(pages[3])]).to.eql([[2, 3], RIGHT]);
  });
});

describe('a book with its spine at an edge', () => {
  it('at max brings the next page in from the trailing edge', async () => {
    const pager = book('spine-location="max"');
    await drag({ from: [390, 100], by: [-130, 0], release: false });
    expect(await untilStill(() => pager.children[1].getBoundingClientRect().left)).to.be.closeTo(
      280,
      1,
    );
    expect([idsAt(250, 350), rectOf(pager.children[0])]).to.eql([['p0', 'p1'], WHOLE]);
  });

  it('shows the back of a double-sided leaf as it turns, either way', async () => {
    const pager = book('double-sided');
    for (const [from, by, index] of [
      [390, -110, 2],
      [10, 310, 0],
    ]) {
      const held = await drag({ from: [from, 100], by: [by, 0], release: false });
      await until(() => `${idsAt(195, 205, 295, 305)}` === 'p0,p1,p1,p2');
      if (by < 0) await held.moveBy([-200, 0]);
      await held.hold(200);
      await held.up();
      await atRest(pager);
      expect([pager.currentIndex, idsAt(5, 395)]).to.eql([index, [`p${index}`, `p${index}`]]);
    }
  });

  it('takes the backs from a data source, or from code, and lets them go', async () => {
    const { pager, pages, children } = sourceBook('min');
    pager.isDoubleSided = true;
    await pager.setViewControllers([pages[0]]);
    await swipe(pager);
    expect([children(), pager.currentIndex]).to.eql([[2], 2]);
    await pager.setViewControllers([pages[8], pages[3]], { animated: true });
    expect(children()).to.eql([8]);
    const calls = ['DidLoad', 'WillAppear', 'DidAppear', 'WillDisappear', 'DidDisappear'];
    expect([pages[1].history, pages[3].history]).to.eql([calls, calls]);
  });
});

describe('a book under random use', () => {
  for (const seed of [1, 2, 3]) {
    it(`ends with only its open pages on screen and appeared (seed ${seed})`, async () => {
      const { pager, pages, log, children } = sourceBook('mid');
      let state = seed;
      const random = (count) => (state = (state * 48271) % 2147483647) % count;
      const key = (key) =>
        scrollViewOf(pager).dispatchEvent(
          new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true }),
        );
      const actions = [
        () => key('ArrowRight'),
        () => key('ArrowLeft'),
        () => nextFrame(1 + random(6)),
        () => (pager.spineLocation = ['min', 'mid', 'mid', 'max'][random(4)]),
        () => (pager.isDoubleSided = [true, null][random(2)]),
        () => pager.invalidateNeighbors(),
        () => {
          const first = random(9);
          const shown = pages.slice(first, first + (pager.spineLocation === 'mid' ? 2 : 1));
          void pager.setViewControllers(shown, { animated: !random(2) });
        },
      ];
      await pager.setViewControllers([pages[4], pages[5]]);
      for (let round = 0; round < 5; round++) {
        for (let step = 0; step < 25; step++) await actions[random(actions.length)]();
        await atRest(pager);
        const open = numbersOf(pager.viewControllers);
        expect([children(), open.includes(pager.currentIndex)]).to.eql([open, true]);
        const centres = pager.viewControllers.map((page) => rectOf(page)[0] + rectOf(page)[2] / 2);
        expect(idsAt(...centres)).to.eql(idsOf(pager));
      }
      expect(log.some((line) => /^from .* true$/.test(line))).to.equal(true);
    });
  }
});

describe("the delegate's spineLocationFor", () => {
  function inWindow(pager) {
    const window = fixture('<ui-window style="width: 400px; height: 300px"></ui-window>');
    pager.style.cssText = 'height: 100%';
    window.append(pager);
    return window;
  }

  it('follows the shape of the window, and may set the pages first', async () => {
    const { pager, pages, children } = sourceBook('min');
    await pager.setViewControllers([pages[3]]);
    const window = inWindow(pager);
    const asked = [];
    await nextFrame();
    pager.delegate = {
      spineLocationFor(_, orientation) {
        asked.push(orientation);
        const isWide = orientation.startsWith('landscape');
        if (!isWide) pager.isDoubleSided = false;
        pager.setViewControllers(isWide ? [pages[2], pages[3]] : [pages[2]], { animated: true });
        return isWide ? 'mid' : 'min';
      },
    };
    await until(() => pager.spineLocation === 'mid');
    expect([children(), rectOf(pages[3]), pager.currentIndex]).to.eql([[2, 3], RIGHT, 3]);
    window.style.width = '380px';
    await nextFrame(2);
    window.style.width = '200px';
    await until(() => pager.spineLocation === 'min');
    expect([children(), rectOf(pages[2]), asked]).to.eql([
      [2],
      LEFT,
      ['landscapeRight', 'portrait'],
    ]);
  });

  it('has a wrong answer reported, and the book stays as it is', async () => {
    const pager = book('');
    const errors = await errorsOf(async () => {
      pager.delegate = { spineLocationFor: () => 'middle' };
      await nextFrame();
    });
    expect(`${errors}`).to.match(/spineLocationFor's result must be one of none, min, mid, max/);
    expect([pager.spineLocation, rectOf(pager.children[0])]).to.eql(['min', WHOLE]);
  });
});
