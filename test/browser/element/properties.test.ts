import { expect } from 'chai';
import fc from 'fast-check';
import { CGAffineTransform, UIView } from 'uikit-elements/full-view';
import { fixture } from '../../harness/index.js';
import { expectNear, ids, lettered, onScreen } from '../view/support.js';

const mutations = {
  addSubview: (a, b) => a.addSubview(b),
  insertSubview(a, b, at) {
    a.insertSubview(b, { at });
    expect(a.subviews.indexOf(b)).to.equal(Math.min(at, a.subviews.length - 1));
  },
  exchange(a, _, at) {
    const order = [...a.subviews];
    if (at >= order.length) return;
    a.exchangeSubview({ at: 0, withSubviewAt: at });
    [order[0], order[at]] = [order[at], order[0]];
    expect(ids(a.subviews)).to.equal(ids(order));
  },
  toFront: (_, b) => b.superview?.bringSubviewToFront(b),
  removeFromSuperview: (_, b) => b.removeFromSuperview(),
  append: (a, b) => a.append(b),
  after: (a, b) => a.id === 'r' || a.after(b),
  wrap: (a, b) => a.appendChild(document.createElement('div')).append(b),
  slot(a, b) {
    const host = a.appendChild(document.createElement('div'));
    host.attachShadow({ mode: 'open' }).append(document.createElement('slot'));
    host.append(b);
  },
  empty: (a) => a.replaceChildren(),
  shift: (a, _, by) => (a.bounds = [by, 0, 9, 9]),
};
const between = (min, max) => fc.integer({ min, max });

describe('for any', () => {
  it('mix of UIKit and DOM mutations, subviews and superview agree with the DOM', () => {
    const step = fc.tuple(
      fc.constantFrom(...Object.keys(mutations)),
      between(0, 5),
      between(1, 5),
      between(0, 3),
    );
    fc.assert(
      fc.property(
        fc.boolean(),
        fc.array(step, { maxLength: 40, size: 'max' }),
        (isConnected, steps) => {
          const views = lettered('rabcde');
          if (isConnected) fixture(views[0]);
          const around = (view) => view.parentElement?.closest('ui-view');
          for (const [name, a, b, number] of steps) {
            if (views[b].contains(views[a])) continue;
            mutations[name](views[a], views[b], number);
            for (const view of views) {
              const inDOM = [...view.querySelectorAll('ui-view')].filter(
                (inner) => around(inner) === view,
              );
              expect(ids(view.subviews)).to.equal(ids(inDOM));
              expect(view.superview === (around(view) ?? view.window)).to.equal(true);
            }
          }
          views[0].remove();
        },
      ),
      { seed: 3, numRuns: 100 },
    );
  });

  it('nesting, convert round-trips and agrees with getBoundingClientRect', () => {
    const level = fc.record({
      frame: fc.option(
        fc.tuple(between(-50, 50), between(-50, 50), between(30, 200), between(30, 200)),
        { freq: 3 },
      ),
      degrees: fc.constantFrom(0, 0, 30, 90, -135),
      scale: fc.constantFrom(1, 1, 0.5, 1.5, -1),
      anchor: fc.constantFrom([0.5, 0.5], [0, 1]),
      origin: fc.option(fc.tuple(between(0, 20), between(0, 20)), { freq: 2 }),
      style: fc.constantFrom(
        '',
        'border: 3px solid; padding: 4px',
        'direction: rtl',
        'overflow: hidden',
      ),
      wrapper: fc.constantFrom(
        '',
        'padding: 5px',
        'position: relative; left: 9px',
        'rotate: 20deg',
        'transform: scale(0.8, 1.2)',
      ),
    });
    fc.assert(
      fc.property(fc.array(level, { minLength: 1, maxLength: 4 }), (levels) => {
        const root = fixture(new UIView({ frame: [200, 200, 300, 300] }));
        let view = root;
        for (const { frame, degrees, scale, anchor, origin, style, wrapper } of levels) {
          const div = view.appendChild(document.createElement('div'));
          div.style.cssText = wrapper;
          view = div.appendChild(new UIView());
          view.style.cssText = `width: 120px; height: 80px; ${style}`;
          Object.assign(view, { anchorPoint: anchor, frame });
          if (origin && frame) view.bounds = [...origin, frame[2], frame[3]];
          const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180) * scale);
          view.transform = new CGAffineTransform(cos, sin, -sin, cos, 0, 0);
        }
        root.layoutIfNeeded();
        expectNear(view.convert(view.bounds, { to: null }), onScreen(view), 0.2);
        expectNear(view.convert(view.convert([7, 11], { to: root }), { from: root }), [7, 11]);
        root.remove();
      }),
      { seed: 3, numRuns: 150 },
    );
  });
});
