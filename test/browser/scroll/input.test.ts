import { expect } from 'chai';
import {
  drag,
  finger,
  fixture,
  flick,
  mouse,
  needs,
  press,
  until,
  untilStill,
  wheel,
} from '../../harness/index.js';
import {
  DRAG,
  FLICK,
  HUGE,
  TALL,
  WIDE,
  atRest,
  expectNear,
  logCalls,
  markup,
  offsetOf,
  rectOf,
  scrollView,
} from './support.js';

const UP = { from: [200, 350], by: [0, -200] };
const UIKIT = 'physics="uikit"';

for (const [driver, attributes] of [
  ['browser', ''],
  ['library', UIKIT],
]) {
  describe(`the delegate, when the ${driver} drives`, () => {
    const settled = async (view, log) => {
      await until(() => expect(log, `at ${offsetOf(view)}`).to.include('DidEndDragging'));
      await atRest(view);
      return untilStill(() => log);
    };

    it('is let go while another finger rests outside it', async function () {
      needs(this, 'nativeTouchScroll');
      const view = scrollView(attributes);
      const held = await finger().down(UP.from);
      await held.moveBy(UP.by);
      await until(() => view.isDragging);
      const outside = await finger().down([200, 450]);
      await held.up();
      await outside.up();
      await until(() => !view.isTracking && !view.isDragging);
    });

    it('hears of a slow drag', async function () {
      needs(this, 'nativeTouchScroll');
      const view = scrollView(attributes);
      const log = logCalls(view);
      const held = await finger().down(UP.from);
      expect([view.isTracking, view.isDragging]).to.eql([true, false]);
      await held.moveBy(UP.by);
      await held.hold();
      await untilStill(() => offsetOf(view));
      expect(view.isDragging).to.equal(true);
      await held.up();
      expect(await settled(view, log)).to.eql(DRAG);
      expect(view.isTracking).to.equal(false);
    });

    it('hears of a flick', async function () {
      needs(this, 'nativeTouchScroll');
      const view = scrollView(attributes);
      const log = logCalls(view);
      await flick({ ...UP, duration: 160, with: 'touch' });
      expect(await settled(view, log)).to.eql(FLICK);
      expect(view.contentOffset.y).to.be.above(250);
    });

    it('hears of the wheel and of a key', async () => {
      const view = scrollView(`${attributes} tabindex="0"`);
      const log = logCalls(view);
      await wheel(view, [0, 120]);
      expect(await settled(view, log)).to.eql(DRAG);
      log.length = 0;
      view.focus();
      await press('PageDown');
      expect(await settled(view, log)).to.eql(DRAG);
    });

    it('hears no drag in a scroll made by script', async () => {
      const view = scrollView(attributes);
      const log = logCalls(view);
      view.scrollTop = 300;
      await until(() => log.length);
      expect(await untilStill(() => log)).to.eql(['DidScroll']);
    });

    it('is stopped in mid-flight by setContentOffset', async function () {
      needs(this, 'nativeTouchScroll');
      const view = scrollView(attributes, '<div style="height: 30000px"></div>');
      const log = logCalls(view);
      await flick({ ...UP, duration: 48, with: 'touch' });
      await until(() => view.isDecelerating && view.contentOffset.y > 300);
      await view.setContentOffset([0, 9000]);
      expectNear(await untilStill(() => offsetOf(view)), [0, 9000]);
      expect(log.filter((name) => name.endsWith('Decelerating'))).to.have.length(2);
      expect(log.filter((name) => name === 'WillBeginDragging')).to.have.length(1);
    });

    it('does not scroll when disabled', async () => {
      const view = scrollView(`${attributes} scroll-enabled="false"`);
      await wheel(view, [0, 120]);
      await drag(UP);
      expect(await untilStill(() => offsetOf(view))).to.eql([0, 0]);
    });
  });
}

describe("UIKit's physics", () => {
  it('follows one to one after 10 points of slop', async () => {
    const view = scrollView(UIKIT);
    await drag(UP);
    expectNear(offsetOf(view), [0, 190]);
  });

  it('stretches like a rubber band, and springs back', async () => {
    const view = scrollView(UIKIT);
    const log = logCalls(view);
    const held = await drag({ from: [200, 50], by: [0, 210], release: false });
    const shown = (1 - 1 / ((0.55 * 200) / 400 + 1)) * 400;
    expectNear([view.contentOffset.y, rectOf(view.firstElementChild)[1]], [-shown, shown]);
    await held.up();
    await atRest(view);
    expect(offsetOf(view)).to.eql([0, 0]);
    expect(log).to.eql(FLICK);
  });

  it('bounces only on the axes that allow it', async () => {
    const view = scrollView(`${UIKIT} bounces-vertically="false"`, HUGE);
    await drag({ from: [50, 50], by: [100, 100], release: false });
    expect(view.contentOffset.x).to.be.below(-20);
    expect(view.contentOffset.y).to.equal(0);
    view.bounces = false;
    expect([view.bouncesHorizontally, view.bounces]).to.eql([false, false]);
  });

  it('lets content that fits bounce only when asked', async () => {
    const view = scrollView(UIKIT, '<div style="height: 50px"></div>');
    const pull = { from: [200, 100], by: [0, 100], release: false };
    const held = await drag(pull);
    expect(view.contentOffset.y).to.equal(0);
    await held.up();
    view.alwaysBounceVertical = true;
    await drag(pull);
    expect(view.contentOffset.y).to.be.below(-20);
  });

  for (const [rate, busyMs] of [
    [0.998, 0],
    [0.998, 70],
    [0.99, 0],
  ]) {
    it(`coasts by the formula at a rate of ${rate}, with frames ${busyMs} ms late`, async () => {
      const view = scrollView(`${UIKIT} deceleration-rate="${rate}"`);
      const samples = [];
      let release;
      view.delegate = {
        scrollViewWillEndDragging(_, velocity) {
          release = { speed: velocity.y, from: view.contentOffset.y };
        },
        scrollViewDidScroll() {
          if (!view.isDecelerating) return;
          samples.push([document.timeline.currentTime, view.contentOffset.y]);
          for (const end = performance.now() + busyMs; performance.now() < end;);
        },
      };
      await flick({ ...UP, duration: 200 });
      await atRest(view);
      const { speed, from } = release;
      const reach = rate / (1 - rate);
      expect(speed).to.be.closeTo(1, 0.05);
      expectNear(offsetOf(view), [0, from + (speed - 0.01) * reach]);
      // What is left to travel shrinks by the rate each millisecond, from any sample on.
      const limit = from + speed * reach;
      const moving = samples.slice(0, -1).filter(([, y]) => y > from);
      for (const [time, y] of moving) {
        const [firstTime, firstY] = moving[0];
        expect(y).to.be.closeTo(limit - (limit - firstY) * rate ** (time - firstTime), 1);
      }
    });
  }

  it('lands where the delegate says', async () => {
    const view = scrollView();
    view.delegate = { scrollViewWillEndDragging: () => [0, 333] };
    await flick({ ...UP, duration: 200 });
    await atRest(view);
    expect(offsetOf(view)).to.eql([0, 333]);
  });

  it('is caught in mid-flight, with no click', async () => {
    const view = scrollView(UIKIT, '<div style="height: 30000px"></div>');
    view.decelerationRate = 0.9995;
    let clicks = 0;
    view.addEventListener('click', () => clicks++);
    await flick(UP);
    const held = await mouse().down([200, 200]);
    const [, y] = offsetOf(view);
    expect(view.isDragging).to.equal(true);
    expect(await untilStill(() => offsetOf(view))).to.eql([0, y]);
    await held.moveBy([0, 5]);
    expectNear(offsetOf(view), [0, y - 5]);
    await held.hold();
    await held.up();
    expect(clicks).to.equal(0);
  });

  for (const [change, height, end] of [
    ['shrinks', 700, 300],
    ['grows', 1400, 1000],
  ]) {
    it(`coasts to the new end when the content ${change} on the way`, async () => {
      const view = scrollView(UIKIT, '');
      view.contentSize = [400, 1000];
      view.addEventListener('willbegindecelerating', () =>
        queueMicrotask(() => (view.contentSize = [400, height])),
      );
      await flick(UP);
      await atRest(view);
      expect(offsetOf(view)).to.eql([0, end]);
    });
  }

  it('locks a straight drag to its axis, and leaves a diagonal one free', async () => {
    const view = scrollView(`${UIKIT} directional-lock-enabled`, HUGE);
    const held = await drag({ from: [300, 350], by: [0, -50], release: false });
    await held.moveBy([-100, -50]);
    await held.hold();
    await held.up();
    expectNear(offsetOf(view), [0, 90]);
    await drag({ from: [300, 300], by: [-100, -100] });
    expect(view.contentOffset.x).to.be.above(80);
  });
});

describe('paging', () => {
  it('turns one page for a flick, and goes back from a short drag', async () => {
    const view = scrollView('paging-enabled', WIDE);
    await drag({ from: [300, 200], by: [-100, 0] });
    await atRest(view);
    expect(offsetOf(view)).to.eql([0, 0]);
    await flick({ from: [390, 200], by: [-380, 0] });
    await atRest(view);
    expect([view.scrollLeft, ...offsetOf(view)]).to.eql([400, 400, 0]);
  });

  it('turns for the wheel and keys, with the calls of a flick', async () => {
    const view = scrollView('paging-enabled tabindex="0"', WIDE);
    const log = logCalls(view);
    await wheel(view, [120, 0]);
    await until(() => log.includes('DidEndDecelerating'));
    expect(log).to.eql(FLICK.toSpliced(1, 1));
    view.focus();
    await press('ArrowRight');
    await atRest(view);
    expect(offsetOf(view)).to.eql([800, 0]);
  });

  for (const [way, by] of Object.entries({ across: [-100, 0], down: [0, -100] })) {
    it(`settles a large page within a point of the offset that it reports, ${way}`, async () => {
      const view = scrollView('paging-enabled', HUGE, 'width: 1280px; height: 1280px');
      let animation;
      view.addEventListener('willbegindecelerating', () =>
        queueMicrotask(() => ([animation] = view.shadowRoot.getAnimations())[0].pause()),
      );
      await flick({ from: [300, 300], by });
      await until(() => animation);
      for (let time = 0; time < 400; time += 7) {
        animation.currentTime = time;
        const { x, y } = view.firstElementChild.getBoundingClientRect();
        expectNear([-x, -y], offsetOf(view));
      }
    });
  }

  it('shows the offset that it reports in every frame of a diagonal settle', async () => {
    const view = scrollView('paging-enabled', HUGE, 'width: 1280px; height: 1280px');
    const errors = [];
    view.addEventListener('scroll', () => {
      const { x, y } = view.firstElementChild.getBoundingClientRect();
      errors.push(Math.abs(x + view.contentOffset.x), Math.abs(y + view.contentOffset.y));
    });
    await flick({ from: [300, 300], by: [-200, -120] });
    await until(() => offsetOf(view).join() === '1280,1280');
    expect(Math.max(...errors)).to.be.within(0, 1);
  });

  it('ends on its page when resized in mid-turn', async () => {
    const view = scrollView('paging-enabled tabindex="0"', WIDE);
    view.addEventListener('willbegindecelerating', () => (view.style.width = '300px'));
    view.focus();
    await press('ArrowRight');
    await atRest(view);
    expect(await untilStill(() => offsetOf(view))).to.eql([300, 0]);
  });
});

describe('nesting', () => {
  for (const outerAttributes of ['', UIKIT]) {
    for (const innerAttributes of ['', UIKIT]) {
      const drivers = `[${innerAttributes}] in [${outerAttributes}]`;
      const nest = (content) => {
        const outer = scrollView(outerAttributes, markup(innerAttributes, content) + TALL);
        return [outer, outer.firstElementChild];
      };
      /** The page hears late of what the compositor scrolled, so this waits for the signs first. */
      const comeToRest = async (views, expected) => {
        const signs = () => views.flatMap(offsetOf).map(Math.sign);
        await until(() => expect(signs()).to.eql(expected));
        await untilStill(() => views.flatMap(offsetOf));
        expect(signs()).to.eql(expected);
      };

      it(`gives each axis to its own view: ${drivers}`, async function () {
        needs(this, 'nativeTouchScroll');
        const [outer, inner] = nest(WIDE);
        await drag({ from: [300, 200], by: [-150, 0], with: 'touch' });
        await comeToRest([outer, inner], [0, 0, 1, 0]);
        await drag({ ...UP, with: 'touch' });
        await comeToRest([outer, inner], [0, 1, 1, 0]);
      });

      it(`hands a drag outward at the edge: ${drivers}`, async function () {
        needs(this, 'nativeTouchScroll');
        const [outer, inner] = nest(TALL);
        await drag({ ...UP, with: 'touch' });
        await comeToRest([outer, inner], [0, 0, 0, 1]);
        inner.contentOffset = [0, 2600];
        await untilStill(() => offsetOf(inner));
        await drag({ ...UP, with: 'touch' });
        await comeToRest([outer, inner], [0, 1, 0, 1]);
        expect(inner.contentOffset.y).to.equal(2600);
      });
    }
  }

  it('keeps a drag at its edge when told not to transfer it', async () => {
    const inner = markup(`${UIKIT} transfers-vertical-scrolling-to-parent="false"`);
    const outer = fixture(markup(UIKIT, inner + TALL));
    outer.firstElementChild.contentOffset = [0, 2600];
    await drag({ ...UP, release: false });
    expect(outer.contentOffset.y).to.equal(0);
    expect(outer.firstElementChild.contentOffset.y).to.be.above(2650);
  });
});
