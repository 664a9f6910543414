import { expect } from 'chai';
import { UIView } from 'uikit-elements/full-view';
import {
  errorsOf,
  fixture,
  nextFrame,
  until,
  untilStill,
  warningsOf,
} from '../../harness/index.js';
import { lettered } from './support.js';

let log = '';
class Laid extends UIView {
  layoutSubviews() {
    log += this.id;
    this.onLayout?.();
  }
}

/** Views a, b and c, each in the one before, laid out and at rest. */
async function nest() {
  const [a, b, c] = lettered('abc', Laid);
  b.addSubview(c);
  a.addSubview(b);
  a.style.width = '100px';
  fixture(a);
  await nextFrame(2);
  log = '';
  return [a, b, c];
}

describe('the layout pass', () => {
  it('is coalesced and top down', async () => {
    const [a, b, c] = await nest();
    for (const view of [c, b, a, c, a]) view.setNeedsLayout();
    expect(log).to.equal('');
    await nextFrame(2);
    expect(log).to.equal('abc');
  });

  it('runs at once for layoutIfNeeded, detached too, and only if needed', () => {
    const [view] = lettered('a', Laid);
    log = '';
    view.layoutIfNeeded();
    view.layoutIfNeeded();
    expect(log).to.equal('a');
    view.frame = [0, 0, 5, 5];
    view.layoutIfNeeded();
    view.center = [9, 9];
    view.layoutIfNeeded();
    expect(log).to.equal('aa');
  });

  it('runs each time CSS resizes a view', async () => {
    const [a] = await nest();
    for (const width of ['200px', '300px']) {
      log = '';
      a.style.width = width;
      await until(() => log);
      expect(await untilStill(() => log)).to.equal('abc');
    }
  });

  it('causes no ResizeObserver error when a layout resizes its view and those above', async () => {
    const [a, , c] = await nest();
    c.onLayout = () => (c.style.height = `${c.bounds.width / 2}px`);
    let seen;
    a.onLayout = () => (seen = a.bounds.height);
    const errors = await errorsOf(async () => {
      a.style.width = '300px';
      await until(() => seen === 150);
      await nextFrame(2);
    });
    expect(errors).to.eql([]);
  });

  for (const [name, misbehave] of Object.entries({
    'asks for another': (view) => view.setNeedsLayout(),
    'asks for another from a promise': (view) => queueMicrotask(() => view.setNeedsLayout()),
    'grows its frame': (view) => (view.frame = [0, 0, view.frame.width + 1, 10]),
    'grows through CSS': (view) => (view.style.width = `${view.bounds.width + 1}px`),
  })) {
    it(`stops a layout that always ${name}, with one warning`, async () => {
      const [view] = lettered('a', Laid);
      view.style.width = '10px';
      fixture(view);
      await nextFrame(2);
      view.onLayout = () => misbehave(view);
      const warnings = await warningsOf(async () => {
        view.style.width = '20px';
        await untilStill(() => log.length);
      });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('<Laid: 0x');
    });
  }

  it('reports a layout that throws, and lays out the rest', async () => {
    const [a, b] = await nest();
    a.onLayout = () => {
      throw new Error('mine');
    };
    a.setNeedsLayout();
    b.setNeedsLayout();
    expect(await errorsOf(() => nextFrame())).to.have.length(1);
    expect(log).to.equal('ab');
  });
});
