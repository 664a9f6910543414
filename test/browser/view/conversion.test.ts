import { expect } from 'chai';
import { expectNear, framed, numbers, onScreen, scene } from './support.js';

describe('convert', () => {
  it('follows rotation, scale and bounds origin in a detached tree', () => {
    const [parent, view] = [framed(0, 0, 300, 300), framed(100, 100, 100, 50)];
    parent.addSubview(view);
    view.transform = [0, 2, -2, 0, 0, 0];
    view.bounds = [10, 0, 100, 50];
    expect(numbers(view.convert([10, 0], { to: parent }))).to.eql([200, 25]);
    expect(numbers(view.convert([200, 25], { from: parent }))).to.eql([10, 0]);
    expect(numbers(parent.convert([3, 4], { to: null }))).to.eql([3, 4]);
  });

  it('sees CSS transforms on plain ancestors, and the page’s scroll offset', () => {
    const { a } =
      scene(`<div style="height: 3000px"><div style="rotate: 30deg; scale: 1.5; width: 200px">
      <ui-view style="height: 90px"><ui-view id="a" frame="10 20 30 40"></ui-view></ui-view></div></div>`);
    const inPage = onScreen(a);
    scrollTo(0, 100);
    expect(a.window.bounds.y).to.equal(100);
    expectNear(a.convert(a.bounds, { to: null }), inPage);
    scrollTo(0, 0);
  });

  it('refuses wrong labels and values', () => {
    const view = framed(0, 0, 1, 1);
    for (const labels of [undefined, view, {}, { to: 'window' }, { to: null, from: null }]) {
      expect(() => view.convert([0, 0], labels)).to.throw(TypeError, /UIView.convert/);
    }
    expect(() => view.convert([NaN, 0], { to: null })).to.throw(RangeError);
  });
});
