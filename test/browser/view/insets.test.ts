import { expect } from 'chai';
import { emulate, nextFrame } from '../../harness/index.js';
import { edges, scene } from './support.js';

describe('safe area and margins', () => {
  it('reads the real env()', async () => {
    await emulate({ safeArea: { top: 47, bottom: 34 } });
    const { a } = scene('<ui-view id="a" frame="0 20 800 580"></ui-view>');
    expect(edges(a.window.safeAreaInsets)).to.eql([47, 0, 34, 0]);
    expect(edges(a.safeAreaInsets)).to.eql([27, 0, 34, 0]);
  });

  it('takes a <ui-window>’s own, and tells of a change', async () => {
    const { w, a } = scene(
      '<ui-window id="w" frame="50 50 300 400" safe-area-insets="40 0 20 0"><ui-view id="a" frame="0 10 300 100"></ui-view></ui-window>',
    );
    await nextFrame();
    expect([edges(a.safeAreaInsets), edges(a.layoutMargins)]).to.eql([
      [30, 0, 0, 0],
      [38, 8, 8, 8],
    ]);
    const tops = [];
    a.safeAreaInsetsDidChange = () => tops.push(a.safeAreaInsets.top);
    w.safeAreaInsets = [60, 0, 0, 0];
    expect(tops.at(-1)).to.equal(50);
    a.insetsLayoutMarginsFromSafeArea = false;
    expect(edges(a.layoutMargins)).to.eql([8, 8, 8, 8]);
  });

  it('mirrors directional margins, and preserves the superview’s', () => {
    const { p, a } = scene(
      '<ui-view id="p" dir="rtl" frame="0 0 200 200" directional-layout-margins="0 30 0 20"><ui-view id="a" frame="5 0 195 200" preserves-superview-layout-margins></ui-view></ui-view>',
    );
    expect([edges(p.layoutMargins), edges(a.layoutMargins)]).to.eql([
      [0, 20, 0, 30],
      [8, 15, 8, 30],
    ]);
  });
});
