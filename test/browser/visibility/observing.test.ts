import { expect } from 'chai';
import { viewEvents } from '@uikit-elements/view';
import { UIView } from 'uikit-elements';
import {
  afterTest,
  collectGarbage,
  drag,
  emulate,
  errorsOf,
  fixture,
  hideKeyboard,
  nextFrame,
  showKeyboard,
  until,
  untilStill,
  wheel,
} from '../../harness/index.js';
import { box, cover, scene, view, wrap } from './support.js';

/** Counts what the page asks of the frame clock and of timers. */
function countWork() {
  const work = { requests: 0, pending: new Set() };
  for (const [request, cancel] of [
    ['requestAnimationFrame', 'cancelAnimationFrame'],
    ['setTimeout', 'clearTimeout'],
  ]) {
    const [start, end] = [window[request], window[cancel]];
    window[request] = (task, ...rest) => {
      if (!new Error().stack.includes('workspace-visibility')) return start(task, ...rest);
      work.requests++;
      const id = start(
        () => {
          work.pending.delete(request + id);
          task();
        },
        ...rest,
      );
      work.pending.add(request + id);
      return id;
    };
    window[cancel] = (id) => {
      work.pending.delete(request + id);
      end(id);
    };
    afterTest(() => Object.assign(window, { [request]: start, [cancel]: end }));
  }
  return work;
}

let work;
beforeEach(() => {
  work = countWork();
});

/** Waits until the observers have nothing scheduled, so that only a new signal can wake them. */
async function untilIdle() {
  await untilStill(() => (work.pending.size ? performance.now() : work.requests));
}

async function observed(subject, options?) {
  const log = [];
  const stop = subject.observeVisibility((change) => log.push(change), options);
  afterTest(stop);
  await untilIdle();
  return {
    log,
    stop,
    states: () => log.map((change) => change.isSeen),
    untilSeen: (isSeen = true) => until(() => log.at(-1)?.isSeen === isSeen),
  };
}

describe('observeVisibility hears of', () => {
  const SLIDE = [{ translate: '0' }, { translate: '-200px' }];
  for (const [name, [html, change, reason]] of Object.entries({
    'a property': [view(), ({ view }) => (view.isHidden = true), 'hidden'],
    removal: [view(), ({ view }) => view.remove(), 'detached'],
    'a scroll of the page': [view('margin-bottom: 2000px'), () => scrollTo(0, 200), 'offscreen'],
    'a class': [
      `<style>.gone { opacity: 0 }</style>${box('', view())}`,
      ({ culprit }) => (culprit.className = 'gone'),
      'transparent',
    ],
    'a new cover': [view(), () => fixture(cover()), 'covered'],
    'a cover that turns opaque': [
      view() + cover('background: none'),
      ({ culprit }) => (culprit.style.background = 'red'),
      'covered',
    ],
    'an inherited colour': [
      view() + `<div id="theme">${cover('background: var(--fill)')}</div>`,
      ({ theme }) => theme.style.setProperty('--fill', 'red'),
      'covered',
    ],
    'a popover': [
      `${view()}<div id="tip" popover style="margin: 0; width: 200px; height: 200px"></div>`,
      ({ tip }) => tip.showPopover(),
      'covered',
    ],
    'a smaller viewport': [
      view('left: 600px'),
      () => emulate({ viewport: { width: 500, height: 600 } }),
      'offscreen',
    ],
    'a rule that resizes it': [
      `<style id="rules"></style>${view()}`,
      ({ rules }) => rules.sheet.insertRule('#view { max-height: 0 }'),
      'empty',
    ],
    'a bounds origin': [
      `<ui-view id="parent" clips-to-bounds frame="0 0 100 100">${view()}</ui-view>`,
      ({ parent }) => (parent.bounds = [0, 100, 100, 100]),
      'clipped',
    ],
    'a transition': [
      view() + cover('left: 200px; transition: left 0.2s'),
      ({ culprit }) => (culprit.style.left = '0'),
      'covered',
    ],
    'an animation of the library': [
      view() + cover('left: 200px'),
      ({ culprit }) =>
        viewEvents.didAnimate.send(culprit.animate(SLIDE, { duration: 400, fill: 'forwards' })),
      'covered',
    ],
  })) {
    it(name, async () => {
      const elements = scene(html);
      afterTest(() => scrollTo(0, 0));
      const { log, states, untilSeen } = await observed(elements.view);
      await change(elements);
      await untilSeen(false);
      expect(states()).to.deep.equal([true, false]);
      expect(log[1].reason).to.equal(reason);
    });
  }

  it('a wheel over a scroll view', async () => {
    const { view: banner, list } = scene(
      `<ui-scroll-view id="list" style="height: 200px">${view('margin-top: 250px')}</ui-scroll-view>`,
    );
    const { states, untilSeen } = await observed(banner, { threshold: 0.8 });
    await wheel(list, [0, 300]);
    await untilSeen();
    expect(states()).to.deep.equal([false, true]);
  });

  it('a scroll that moves a cover in a shadow root defined later', async () => {
    const {
      view: under,
      host,
      scroller,
    } = scene(
      `${view()}<late-host id="host"></late-host><div id="scroller" style="position: absolute; top: 0; width: 200px; height: 100px; overflow: hidden">${cover('top: 100px')}</div>`,
    );
    scroller.remove();
    const { untilSeen, states } = await observed(under);
    customElements.define(
      'late-host',
      class extends HTMLElement {
        connectedCallback() {
          this.attachShadow({ mode: 'open' }).append(scroller);
        }
      },
    );
    await untilIdle();
    host.shadowRoot.firstChild.scrollTop = 100;
    await untilSeen(false);
    expect(states()).to.deep.equal([true, false]);
  });

  it('the keyboard', async () => {
    const { view: low, field } = scene(`<input id="field">${view('position: fixed; top: 450px')}`);
    field.focus();
    const { log, untilSeen } = await observed(low);
    await showKeyboard(300);
    await untilSeen(false);
    expect(log[1].reason).to.equal('keyboard');
    await untilIdle();
    await hideKeyboard();
    await untilSeen();
  });

  it('page turns', async () => {
    const pager = fixture(
      `<ui-page-view-controller style="width: 400px; height: 200px">${'<ui-view></ui-view>'.repeat(3)}</ui-page-view-controller>`,
    );
    const first = await observed(pager.children[0]);
    const second = await observed(pager.children[1], { threshold: 1 });
    const third = await observed(pager.children[2], { continuous: true });
    await drag({ from: [350, 100], by: [-300, 0] });
    await second.untilSeen();
    await first.untilSeen(false);
    await pager.setCurrentIndex(2, { animated: true });
    await until(() => third.log.at(-1).fraction === 1);
    expect(second.states()).to.deep.equal([false, true, false]);
  });

  it('a hidden document, with no frame to wait for', async () => {
    const { log, untilSeen } = await observed(scene(view()).view);
    const setHidden = (value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
    afterTest(() => delete document.hidden);
    setHidden(true);
    await Promise.resolve();
    expect(log.at(-1).reason).to.equal('background');
    setHidden(false);
    await untilSeen();
  });

  it('a detached view that is added', async () => {
    const late = new UIView({ frame: [0, 0, 50, 50] });
    const { states, untilSeen } = await observed(late);
    fixture(late);
    await untilSeen();
    expect(states()).to.deep.equal([false, true]);
  });
});

describe('observeVisibility', () => {
  it('calls back once, when the threshold is first met', async () => {
    const { view: banner } = scene(view('left: -60px'));
    const { log } = await observed(banner, { threshold: 0.5, once: true });
    for (const left of ['-50px', '-200px', '0']) {
      banner.style.left = left;
      await untilIdle();
    }
    expect(log.map((change) => change.fraction)).to.deep.equal([0.5]);
  });

  it('starts the minimum duration again after a break', async () => {
    const { view: banner } = scene(view());
    let seenAt;
    afterTest(
      banner.observeVisibility(() => (seenAt = performance.now()), {
        minimumDuration: 1,
        once: true,
      }),
    );
    await nextFrame();
    banner.isHidden = true;
    await untilIdle();
    const shownAt = performance.now();
    banner.isHidden = false;
    await until(() => seenAt);
    expect(seenAt - shownAt).to.be.at.least(999);
  });

  it('reports every fraction when continuous', async () => {
    const { view: banner } = scene(view());
    const { log } = await observed(banner, { continuous: true });
    for (const style of [{ left: '-25px' }, { color: 'red' }, { left: '-75px' }]) {
      Object.assign(banner.style, style);
      await untilIdle();
    }
    expect(log.map((change) => change.fraction)).to.deep.equal([1, 0.75, 0.25]);
  });

  it('does not count a view that arrives under a cover made in the same frame', async () => {
    const { view: banner, theme } = scene(
      `${view('left: -99px')}<div id="theme">${cover('background: var(--fill)')}</div>`,
    );
    const { states } = await observed(banner, { threshold: 0.5 });
    banner.style.left = '0';
    theme.style.setProperty('--fill', 'red');
    await untilIdle();
    expect(states()).to.deep.equal([false]);
  });

  it('runs nothing while idle, even beside a spinner', async () => {
    const { view: banner } = scene(
      `<style>@keyframes spin { to { rotate: 1turn } }</style>${view()}${wrap('width: 9px; height: 9px; animation: spin 1s infinite', '')}`,
    );
    await observed(banner);
    const { requests } = work;
    expect(requests).to.be.above(0);
    for (let frame = 0; frame < 10; frame++) await nextFrame();
    expect([work.requests, work.pending.size]).to.deep.equal([requests, 0]);
  });

  it('stops by its function or a signal, and then listens to nothing', async () => {
    const { view: banner } = scene(view());
    const controller = new AbortController();
    const all = [
      await observed(banner),
      await observed(banner, { signal: controller.signal }),
      await observed(banner, { signal: AbortSignal.abort() }),
    ];
    all[0].stop();
    controller.abort();
    const { requests } = work;
    banner.isHidden = true;
    await untilIdle();
    expect(all.map(({ states }) => states())).to.deep.equal([[true], [true], []]);
    expect(work.requests).to.equal(requests);
  });

  it('lets a removed view be collected, while its signal and its stop live on', async () => {
    await observed(scene(view()).view);
    const page = new AbortController();
    let stop;
    const reference = (() => {
      const banner = document.body.appendChild(new UIView({ frame: [0, 0, 9, 9] }));
      stop = banner.observeVisibility(() => banner.remove(), { signal: page.signal });
      return new WeakRef(banner);
    })();
    await untilIdle();
    await collectGarbage();
    expect(reference.deref()).to.equal(undefined);
    stop();
    page.abort();
  });

  it('reports a callback that throws, and goes on to the next', async () => {
    const { view: banner } = scene(view());
    const errors = await errorsOf(async () => {
      banner.observeVisibility(
        () => {
          throw new Error('Lost count');
        },
        { once: true },
      );
      expect((await observed(banner)).states()).to.deep.equal([true]);
    });
    expect(errors).to.have.length(1);
  });

  it('refuses bad arguments', () => {
    const banner = new UIView();
    expect(() => banner.observeVisibility()).to.throw(TypeError, /callback must be a function/);
    for (const [options, Kind, message] of [
      [{ threshold: 50 }, RangeError, /threshold must be a number from 0 to 1/],
      [{ minimumDuration: NaN }, RangeError, /minimumDuration/],
      [{ duration: 1 }, TypeError, /unknown label "duration"/],
      [{ signal: new AbortController() }, TypeError, /AbortSignal/],
      [{ once: true, continuous: true }, TypeError, /Pass one/],
    ]) {
      expect(() => banner.observeVisibility(() => null, options)).to.throw(Kind, message);
    }
    expect(work.requests).to.equal(0);
  });
});
