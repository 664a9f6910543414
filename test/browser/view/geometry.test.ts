import { expect } from 'chai';
import { UIView } from 'uikit-elements/full-view';
import { fixture, nextFrame } from '../../harness/index.js';
import { expectNear, framed, numbers, onScreen, scene } from './support.js';

describe('view geometry', () => {
  it('ties frame, bounds, center and anchorPoint together', () => {
    const view = framed(0.1, 0.2, 100.3, 50.7);
    expect(numbers(view.frame)).to.eql([0.1, 0.2, 100.3, 50.7]);
    view.frame = [10, 20, 100, 50];
    expect(numbers(view.center)).to.eql([60, 45]);
    view.bounds = [0, 0, 200, 100];
    expect(numbers(view.frame)).to.eql([-40, -5, 200, 100]);
    view.anchorPoint = [0, 0];
    expect(numbers(view.frame)).to.eql([60, 45, 200, 100]);
    view.center = [5, 6];
    expect(onScreen(fixture(view))).to.eql([5, 6, 200, 100]);
    view.frame = [50, 50, -20, -30];
    expect(onScreen(view)).to.eql([30, 20, 20, 30]);
  });

  it('reports the bounding box under a transform, and takes a frame under a scale', () => {
    const view = fixture(framed(100, 100, 100, 50));
    view.transform = [0, 1, -1, 0, 0, 0];
    expect(numbers(view.frame)).to.eql([125, 75, 50, 100]).and.eql(onScreen(view));
    view.transform = [2, 0, 0, 2, 0, 0];
    view.frame = [10, 10, 80, 40];
    expect([numbers(view.bounds), onScreen(view)]).to.eql([
      [0, 0, 40, 20],
      [10, 10, 80, 40],
    ]);
  });

  it('reports where CSS put a view, and hands it back for null', () => {
    const { a } = scene(
      '<ui-view style="padding: 10px; width: 220px"><ui-view id="a" style="height: 30px"></ui-view></ui-view>',
    );
    expect(numbers(a.frame)).to.eql([10, 10, 200, 30]);
    a.frame = [1, 2, 3, 4];
    expect(onScreen(a)).to.eql([1, 2, 3, 4]);
    a.frame = null;
    expect(numbers(a.frame)).to.eql([10, 10, 200, 30]);
  });

  it('shifts the content by the bounds origin, and back for null', () => {
    const { p, a } = scene(
      '<ui-view id="p" frame="0 0 200 200" style="padding: 7px; border: 3px solid"><ui-view id="a" frame="50 50 10 10"></ui-view></ui-view>',
    );
    p.bounds = [20, 30, 200, 200];
    expect([numbers(a.frame), onScreen(a)]).to.eql([
      [50, 50, 10, 10],
      [30, 20, 10, 10],
    ]);
    p.bounds = null;
    expect(onScreen(a)).to.eql([50, 50, 10, 10]);
  });

  it('takes the bounds origin of a view that CSS makes scroll from its scroll offset', () => {
    const { p, a } = scene(
      '<ui-view id="p" frame="0 0 200 200" style="overflow: auto"><ui-view id="a" frame="0 100 10 900"></ui-view></ui-view>',
    );
    p.scrollTop = 40;
    expect(p.bounds.y).to.equal(40);
    expectNear(a.convert(a.bounds, { to: null }), onScreen(a));
    p.bounds = p.bounds.with({ y: 70 });
    expect([p.scrollTop, onScreen(a)[1]]).to.eql([70, 30]);
  });

  for (const [name, outer, wrapper, own, needsPass] of [
    [
      'borders and padding',
      'border: 5px solid; padding: 9px',
      'margin: 8px; border: 2px solid',
      '',
    ],
    ['right-to-left', 'direction: rtl; border-left: 4px solid', 'padding: 5px', ''],
    [
      'a grid',
      'display: grid; grid: 50px 50px / 50px 50px',
      'display: contents',
      'grid-area: 2 / 2',
    ],
    [
      'author CSS',
      'display: flex',
      '',
      'margin: 9px; position: static; inset: 3px; min-width: 99px; max-height: 2px; padding: 4px; box-sizing: content-box',
    ],
    ['far margins, right to left', 'direction: rtl', '', 'margin: 0 99px auto 0; place-self: end'],
    ['far margins, in vertical text', 'writing-mode: vertical-rl', '', 'margin: 0 auto 99px 0'],
    ['a scrolled wrapper', '', 'overflow: auto; height: 60px', ''],
    [
      'a positioned wrapper',
      'padding: 6px',
      'position: relative; left: 17px; border: 3px solid',
      '',
      true,
    ],
    [
      'a positioned, scrolled wrapper',
      'padding: 6px',
      'position: relative; overflow: auto; height: 60px',
      '',
      true,
    ],
    ['a translated wrapper', '', 'translate: 12px 13px', '', true],
  ]) {
    it(`lands a frame through ${name}`, async () => {
      const { a, w } = scene(`<style>#a { ${own} }</style>
        <ui-view frame="100 100 300 300" style="${outer}">
          <div id="w" style="${wrapper}"><div style="height: 200px"></div><ui-view id="a"></ui-view></div>
        </ui-view>`);
      w.scrollTop = 25;
      a.frame = [10, 20, 30, 40];
      if (needsPass) await nextFrame();
      expectNear(a.getBoundingClientRect(), [110, 120, 30, 40]);
      w.scrollTop = 35;
      expectNear(a.convert(a.bounds, { to: null }), onScreen(a));
    });
  }

  it('refuses what is not a finite rect, and keeps the frame', () => {
    const view = framed(1, 2, 3, 4);
    for (const bad of [NaN, Infinity]) {
      expect(() => (view.frame = [0, 0, bad, 1])).to.throw(RangeError, /UIView.frame/);
      expect(() => (view.center = [bad, 1])).to.throw(RangeError, /UIView.center/);
    }
    for (const frame of [0, '', false, 'wide', [1, 2], new Array(4), {}]) {
      expect(() => (view.frame = frame)).to.throw(TypeError, /UIView.frame/);
      expect(() => new UIView({ frame })).to.throw(TypeError, /UIView.frame/);
    }
    expect(() => (view.frame.origin.x = 5)).to.throw(TypeError, /with/);
    expect(numbers(view.frame)).to.eql([1, 2, 3, 4]);
  });
});
