import { expect } from 'chai';
import { scene } from './support.js';

const stack = () =>
  scene(`<ui-view id="p" frame="0 0 100 100"><ui-view id="a" frame="10 10 50 50"></ui-view>
    <div id="w"><ui-view id="b" frame="30 30 100 50"><ui-view id="c" frame="0 0 10 10"></ui-view></ui-view></div></ui-view>`);

describe('hitTest', () => {
  it('finds the deepest, topmost view, as the browser does', () => {
    const { p } = stack();
    for (const [x, y, id] of [
      [5, 5, 'p'],
      [10, 10, 'a'],
      [60, 15, 'p'],
      [45, 45, 'b'],
      [35, 35, 'c'],
    ]) {
      expect([p.hitTest([x, y]).id, document.elementFromPoint(x, y).id]).to.eql([id, id]);
    }
    expect(p.hitTest([110, 40])).to.equal(null);
    expect(p.window.hitTest([35, 35]).id).to.equal('c');
  });

  for (const [name, change] of Object.entries({
    hidden: ({ b }) => (b.isHidden = true),
    'nearly transparent': ({ b }) => (b.alpha = 0.005),
    'not interactive': ({ b }) => (b.isUserInteractionEnabled = false),
    'scaled to nothing': ({ b }) => (b.transform = [0, 0, 0, 0, 0, 0]),
    'not displayed': ({ b }) => (b.style.display = 'none'),
    'in a wrapper that is not displayed': ({ w }) => (w.hidden = true),
    invisible: ({ b }) => (b.style.visibility = 'hidden'),
  })) {
    it(`passes through a subtree that is ${name}`, () => {
      const views = stack();
      change(views);
      expect(views.p.hitTest([35, 35]).id).to.equal('a');
    });
  }

  it('asks an overridden pointInside', () => {
    const { p, a } = stack();
    a.pointInside = (point) => a.bounds.insetBy({ dx: -8, dy: -8 }).contains(point);
    expect(p.hitTest([5, 5]).id).to.equal('a');
  });
});
