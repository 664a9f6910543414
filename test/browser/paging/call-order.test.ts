import { expect } from 'chai';
import { UIPageViewController, UIView, UIViewController } from 'uikit-elements';
import { drag, errorsOf, fixture, until } from '../../harness/index.js';
import {
  LoggingPage,
  atRest,
  markupPager,
  numberOf,
  rectOf,
  scrollViewOf,
  sourcePager,
  swipe,
} from './support.js';

const appearance = (log) => log.filter((entry) => /ppear/.test(entry));

describe("the order of a pager's calls", () => {
  it('starts empty, and asks for no neighbours on the first page', async () => {
    const log = [];
    const pager = fixture(new UIPageViewController());
    expect([pager.viewControllers, pager.currentIndex]).to.deep.equal([[], -1]);
    await null;
    const ask = () => void log.push('asked');
    pager.dataSource = { viewControllerBefore: ask, viewControllerAfter: ask };
    const completion = (finished) => log.push(`completion ${finished}`);
    pager.setViewControllers([new LoggingPage(0, log)], { animated: true, completion });
    expect(log).to.deep.equal([
      '0 willMove(parent)',
      '0 didMove(parent)',
      '0 didLoad',
      '0 willAppear',
      '0 didAppear',
      'completion true',
    ]);
  });

  it('follows UIKit through a completed swipe', async () => {
    const { pager, log } = await sourcePager();
    await swipe(pager);
    expect(log.filter((entry) => !/Move|Load/.test(entry))).to.deep.equal([
      'after 5',
      'before 5',
      'willTransitionTo 6',
      '6 willAppear',
      '5 willDisappear',
      '6 didAppear',
      '5 didDisappear',
      'didFinishAnimating true 5 true',
      'after 6',
    ]);
    expect(pager.childViewControllers.map(({ number }) => number)).to.deep.equal([6]);
  });

  it('follows UIKit through a cancelled swipe, and remembers the neighbours', async () => {
    const { pager, log } = await sourcePager();
    await swipe(pager, 1, { by: [-80, 0] });
    expect(appearance(log)).to.deep.equal([
      '6 willAppear',
      '5 willDisappear',
      '5 willAppear',
      '5 didAppear',
      '6 willDisappear',
      '6 didDisappear',
    ]);
    expect(log.at(-1)).to.equal('didFinishAnimating true 5 false');
    log.length = 0;
    await swipe(pager, 1, { by: [-80, 0] });
    expect(log.filter((entry) => /^(after|before|willT)/.test(entry))).to.deep.equal([
      'willTransitionTo 6',
    ]);
  });

  it('calls one turn off when the drag crosses to the other side', async () => {
    const { pager, log } = await sourcePager();
    const held = await drag({ from: [100, 100], by: [-60, 0], release: false });
    await held.moveBy([340, 0]);
    await held.hold();
    await held.up();
    await atRest(pager);
    expect(log.filter((entry) => /^(willT|didF)/.test(entry))).to.deep.equal([
      'willTransitionTo 6',
      'didFinishAnimating true 5 false',
      'willTransitionTo 4',
      'didFinishAnimating true 5 true',
    ]);
    expect(numberOf(pager)).to.equal(4);
  });

  it('follows UIKit through an unanimated change', async () => {
    let log = [];
    const presenting = {
      presentationCount: () => (log.push('count'), 10),
      presentationIndex: () => (log.push('index'), 0),
    };
    const made = await sourcePager({ source: presenting });
    ({ log } = made);
    made.pager.setViewControllers([made.page(8)], { completion: () => log.push('completion') });
    expect(log).to.deep.equal([
      '5 willMove(null)',
      '8 willMove(parent)',
      '8 didMove(parent)',
      '8 didLoad',
      '8 willAppear',
      '5 willDisappear',
      '5 didDisappear',
      '5 willMove(null)',
      '5 didMove(null)',
      '8 didAppear',
      'completion',
      'count',
      'index',
    ]);
  });

  for (const [direction, side] of [
    ['forward', 1],
    ['reverse', -1],
  ]) {
    it(`slides ${direction} from code, with no delegate call`, async () => {
      const { pager, log, page } = await sourcePager();
      const next = page(8);
      const done = pager.setViewControllers([next], { direction, animated: true });
      expect(numberOf(pager)).to.equal(8);
      expect(rectOf(next)[0]).to.equal(side * 400);
      expect(appearance(log)).to.deep.equal([]);
      expect(await done).to.equal(true);
      expect(log.filter((entry) => !/Move|Load/.test(entry))).to.deep.equal([
        '8 willAppear',
        '5 willDisappear',
        '8 didAppear',
        '5 didDisappear',
      ]);
      expect(rectOf(next)).to.deep.equal([0, 0, 400, 300]);
      expect(pager.children).to.have.length(1);
    });
  }

  it('completes an interrupted slide with false, once', async () => {
    const { pager, page } = await sourcePager();
    const results = [];
    const completion = (finished) => results.push(finished);
    pager.setViewControllers([page(6)], { animated: true, completion });
    pager.setViewControllers([page(7)], { animated: true, completion });
    await pager.setViewControllers([page(8)], { completion });
    await atRest(pager);
    expect(results).to.deep.equal([false, false, true]);
    expect(rectOf(pager.viewControllers[0])[0]).to.equal(0);
  });

  it('follows UIKit when an unanimated change cuts a slide short', async () => {
    const { pager, log, page } = await sourcePager();
    const completion = (name) => (finished) => log.push(`${name} ${finished}`);
    pager.setViewControllers([page(6)], { animated: true, completion: completion('first') });
    pager.setViewControllers([page(7)], { completion: completion('second') });
    // From a trace of the iOS 26.1 simulator.
    expect(log.join(', ')).to.equal(
      '5 willMove(null), 6 willMove(parent), 6 didMove(parent), 6 didLoad, ' +
        '6 willMove(null), 7 willMove(parent), 7 didMove(parent), 7 didLoad, ' +
        '6 willAppear, 5 willDisappear, first false, 7 willAppear, 6 willDisappear, ' +
        '6 didDisappear, 5 didDisappear, 5 willMove(null), 5 didMove(null), ' +
        '6 willMove(null), 6 didMove(null), 7 didAppear, second true',
    );
  });

  it('sends no viewDidAppear to a page whose slide another cuts short', async () => {
    const { pager, log, page } = await sourcePager();
    pager.setViewControllers([page(6)], { animated: true });
    await until(() => log.includes('6 willAppear'));
    await pager.setViewControllers([page(7)], { animated: true });
    expect(appearance(log).join(', ')).to.equal(
      '6 willAppear, 5 willDisappear, 7 willAppear, 6 willDisappear, ' +
        '7 didAppear, 6 didDisappear, 5 didDisappear',
    );
    expect(pager.childViewControllers.map(({ number }) => number)).to.eql([7]);
  });

  it('takes back the page that a slide was leaving', async () => {
    const { pager, log, page, pages } = await sourcePager();
    pager.setViewControllers([page(6)], { animated: true });
    await pager.setViewControllers([pages[0]], { direction: 'reverse', animated: true });
    expect(appearance(log).join(', ')).to.equal(
      '6 willAppear, 5 willDisappear, 5 willAppear, 6 willDisappear, 5 didAppear, 6 didDisappear',
    );
    expect(pager.childViewControllers).to.eql([pages[0]]);
  });

  for (const [side, end] of [
    [1, 800],
    [-1, 0],
  ]) {
    it(`scrolls from 400 to ${end} in a turn from code, as in a drag`, async () => {
      const pager = markupPager(5, 'current-index="2"');
      const view = scrollViewOf(pager);
      const [offsets, progress, positions] = [[], [], []];
      view.delegate = { scrollViewDidScroll: () => offsets.push(view.contentOffset.x) };
      pager.addEventListener('pagescroll', ({ detail }) => {
        progress.push(pager.transitionProgress * side + 0);
        positions.push((detail.index + detail.progress - 2) * side);
      });
      const done = pager.setCurrentIndex(2 + side, { animated: true });
      expect([view.contentOffset.x, pager.transitionProgress]).to.eql([400, 0]);
      await done;
      await atRest(pager);
      expect(offsets.slice(-2)).to.eql([end, 400]);
      expect(Math.min(...offsets.map((x) => (x - 400) * side))).to.equal(0);
      expect([Math.min(...progress), Math.max(...progress)]).to.eql([0, 1]);
      expect(positions).to.eql([...positions].sort((a, b) => a - b));
      expect(positions.at(-1)).to.equal(1);
    });
  }

  it("starts a page's frame at zero, whatever the spacing", async () => {
    const { pager } = await sourcePager({ init: { options: { interPageSpacing: 12 } } });
    await swipe(pager);
    expect(`${pager.viewControllers[0].view.frame}`).to.equal('{{0, 0}, {400, 300}}');
    expect(`${scrollViewOf(pager).frame}`).to.equal('{{-6, 0}, {412, 300}}');
  });

  it('calls a drag off when code sets the page', async () => {
    const { pager, log, page } = await sourcePager();
    const held = await drag({ from: [350, 100], by: [-250, 0], release: false });
    await until(() => log.includes('6 willAppear'));
    pager.setViewControllers([page(1)]);
    await held.moveBy([-40, 0]);
    await held.up();
    await atRest(pager);
    expect(log).to.include('didFinishAnimating false 5 false');
    expect([numberOf(pager), rectOf(pager.viewControllers[0])[0]]).to.deep.equal([1, 0]);
  });

  it('lets a delegate or a page set the page from inside a callback', async () => {
    const { pager, page } = await sourcePager();
    pager.delegate = { didFinishAnimating: () => pager.setViewControllers([page(0)]) };
    await swipe(pager);
    expect(numberOf(pager)).to.equal(0);
    const redirecting = page(2);
    redirecting.viewWillAppear = () => pager.setViewControllers([page(3)]);
    await pager.setViewControllers([redirecting]);
    expect([numberOf(pager), redirecting.isConnected]).to.deep.equal([3, false]);
  });

  it('keeps working when a delegate throws', async () => {
    const { pager } = await sourcePager();
    pager.delegate = {
      willTransitionTo() {
        throw new Error('no');
      },
    };
    expect(await errorsOf(() => swipe(pager))).to.have.length(1);
    expect(numberOf(pager)).to.equal(6);
  });

  it('passes its own appearance on to the current page', async () => {
    const { pager, log } = await sourcePager();
    pager.remove();
    fixture(pager);
    await until(() => log.includes('5 didAppear'));
    expect(log).to.deep.equal(['5 willDisappear', '5 didDisappear', '5 willAppear', '5 didAppear']);
  });

  it('gives a view a window only while its page shows', async () => {
    const log = [];
    class Probe extends UIView {
      willMoveToWindow(window) {
        log.push(`will ${!!window}`);
      }
      didMoveToWindow() {
        log.push(`did ${!!this.window}`);
      }
    }
    const pager = markupPager();
    const probe = pager.children[1].appendChild(new Probe());
    expect(probe.window).to.equal(null);
    await swipe(pager);
    await swipe(pager);
    expect(log).to.deep.equal(['will true', 'did true', 'will false', 'did false']);
  });

  it('sends the appearance events to a plain page', async () => {
    const pager = markupPager();
    const log = [];
    for (const type of ['viewwillappear', 'viewdidappear', 'viewdiddisappear']) {
      pager.children[1].addEventListener(type, () => log.push(type));
    }
    await swipe(pager);
    pager.currentIndex = 2;
    expect(log).to.deep.equal(['viewwillappear', 'viewdidappear', 'viewdiddisappear']);
  });

  it('catches a page up whose class is defined after it was shown', async () => {
    const pager = markupPager('<late-page></late-page>');
    await null;
    const log = [];
    customElements.define(
      'late-page',
      class extends UIViewController {
        viewDidAppear() {
          log.push(this.parent === pager);
        }
      },
    );
    await until(() => log.length);
    expect(log).to.deep.equal([true]);
  });
});
