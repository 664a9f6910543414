import { expect } from 'chai';
import { UIRefreshControl, UIScrollView } from 'uikit-elements';
import {
  drag,
  errorsOf,
  finger,
  fixture,
  needs,
  press,
  until,
  untilStill,
} from '../../harness/index.js';
import { TALL, atRest, offsetOf, rectOf, scrollView } from '../scroll/support.js';

function refreshable(attributes = '', content = TALL) {
  const view = scrollView(attributes, `<ui-refresh-control></ui-refresh-control>${content}`);
  const control = view.refreshControl;
  const log = [];
  control.addTarget({ action: () => log.push('action'), for: 'valueChanged' });
  view.addEventListener('refresh', () => log.push('event'));
  return { view, control, log };
}
const PULL = { from: [200, 60], by: [0, 300], with: 'touch' };
const ONCE = ['action', 'event'];

describe('pull to refresh', () => {
  for (const [name, attributes, content, device, top] of [
    ['long content', '', TALL, 'touch', 0],
    ['short content under an inset', 'content-inset="40 0 0 0"', '<div>One</div>', 'touch', 40],
    ["the mouse, with UIKit's physics", 'physics="uikit"', TALL, 'mouse', 0],
  ]) {
    it(`refreshes once, holds the spinner in sight and closes: ${name}`, async () => {
      const { view, control, log } = refreshable(attributes, content);
      await drag({ ...PULL, with: device });
      await atRest(view);
      expect([control.isRefreshing, ...log]).to.eql([true, ...ONCE]);
      expect(rectOf(view.lastElementChild)[1]).to.equal(top + 60);
      const spinner = control.shadowRoot.querySelector('[role=progressbar]');
      const [, y, , height] = rectOf(spinner);
      expect(y + height / 2).to.be.closeTo(top + 30, 1);
      control.endRefreshing();
      await atRest(view);
      expect(rectOf(view.lastElementChild)[1]).to.equal(top);
      expect(spinner.getAnimations()).to.have.length(0);
    });
  }

  it('springs back from a short pull', async () => {
    const { view, log } = refreshable();
    const held = await drag({ ...PULL, by: [0, 80], release: false });
    expect(view.contentOffset.y).to.be.below(-20);
    await held.up();
    await atRest(view);
    expect([...offsetOf(view), ...log]).to.eql([0, 0]);
  });

  it('leaves every other drag to the browser', async function () {
    needs(this, 'nativeTouchScroll');
    const { view } = refreshable();
    let cancelled = 0;
    view.addEventListener('pointercancel', () => cancelled++);
    await drag({ from: [200, 350], by: [0, -250], with: 'touch' });
    await drag({ ...PULL, by: [0, 100] });
    expect(cancelled).to.equal(2);
    expect(await untilStill(() => view.contentOffset.y)).to.be.within(100, 200);
  });

  for (const moment of ['refresh', 'willbegindecelerating', 'didenddecelerating']) {
    it(`comes to rest at the top if the refresh ends at ${moment}`, async () => {
      const { view, control, log } = refreshable();
      view.addEventListener(moment, () => queueMicrotask(() => control.endRefreshing()));
      await drag(PULL);
      await atRest(view);
      expect([...offsetOf(view), ...log]).to.eql([0, 0, ...ONCE]);
    });
  }

  for (const [name, interrupt] of Object.entries({
    'the control is removed': (control) => control.remove(),
    'the control is disabled': (control) => (control.isEnabled = false),
    'scrolling is disabled': (control) => (control.parentNode.isScrollEnabled = false),
  })) {
    for (const content of [TALL, '<div>One</div>']) {
      it(`closes with no refresh if ${name} in a pull of ${content === TALL ? 'long' : 'short'} content`, async () => {
        const { view, control, log } = refreshable('', content);
        const held = await drag({ ...PULL, by: [0, 80], release: false });
        interrupt(control);
        await held.moveBy([0, 220]);
        await held.up();
        await atRest(view);
        expect([...offsetOf(view), ...log]).to.eql([0, 0]);
      });
    }
  }

  for (const moment of ['refresh', 'willbegindecelerating', 'didenddecelerating']) {
    it(`comes to rest at the top if the control is removed at ${moment}`, async () => {
      const { view, control } = refreshable();
      view.addEventListener(moment, () => control.remove());
      await drag(PULL);
      await atRest(view);
      expect(await untilStill(() => offsetOf(view))).to.eql([0, 0]);
    });
  }

  it('comes to rest at the top if the control is removed as its room opens', async () => {
    const { view, control } = refreshable();
    control.beginRefreshing();
    await until(() => view.contentOffset.y < 0);
    control.remove();
    await atRest(view);
    expect(await untilStill(() => offsetOf(view))).to.eql([0, 0]);
  });

  it('springs back when the finger is cancelled', async () => {
    const { view, log } = refreshable();
    await (await drag({ ...PULL, by: [0, 80], release: false })).cancel();
    await atRest(view);
    expect([...offsetOf(view), ...log]).to.eql([0, 0]);
  });

  it('refreshes once for a pull that a second finger carries on', async () => {
    const { view, log } = refreshable();
    const first = await drag({ ...PULL, by: [0, 80], release: false });
    const second = await finger().down([100, 100]);
    await first.up();
    await second.moveBy([0, 250]);
    await second.hold();
    await second.up();
    await atRest(view);
    expect([...offsetOf(view), ...log]).to.eql([0, -60, ...ONCE]);
  });

  it('reports an action that throws, and refreshes', async () => {
    const { control, log } = refreshable('dir="rtl"');
    control.addTarget({ action: () => JSON.parse(''), for: 'valueChanged' });
    const errors = await errorsOf(() => drag(PULL));
    expect([errors.length, ...log]).to.eql([1, ...ONCE]);
  });

  it('shows a refresh that began before the view was shown', async () => {
    const view = new UIScrollView({ frame: [0, 0, 400, 400] });
    view.contentSize = [400, 2000];
    view.refreshControl = new UIRefreshControl();
    view.refreshControl.beginRefreshing();
    fixture(view);
    expect(await untilStill(() => offsetOf(view))).to.eql([0, -60]);
  });

  it('begins from code with no action, and leaves scrolled content in place', async () => {
    const { view, control, log } = refreshable();
    control.beginRefreshing();
    await until(() => view.contentOffset.y === -60);
    await view.setContentOffset([0, 500]);
    control.endRefreshing();
    control.beginRefreshing();
    expect(await untilStill(() => [...offsetOf(view), ...log])).to.eql([0, 500]);
  });

  it('has a button for the keyboard', async () => {
    const { control, log } = refreshable();
    control.shadowRoot.querySelector('button').focus();
    await press('Enter');
    await press('Enter');
    expect([control.isRefreshing, ...log]).to.eql([true, ...ONCE]);
  });

  it('does nothing while disabled', async () => {
    const { control, log } = refreshable('physics="uikit"');
    control.isEnabled = false;
    await drag({ ...PULL, with: 'mouse' });
    expect(log).to.eql([]);
  });

  it('is assigned, replaced and removed', () => {
    const { view, control } = refreshable();
    const other = new UIRefreshControl();
    other.beginRefreshing();
    view.refreshControl = other;
    expect([control.isConnected, view.adjustedContentInset.top]).to.eql([false, 60]);
    expect(() => (view.refreshControl = view)).to.throw(TypeError, 'UIRefreshControl');
    view.refreshControl = null;
    expect([view.refreshControl, view.adjustedContentInset.top]).to.eql([null, 0]);
  });
});
