import { expect } from 'chai';
import { UIView } from 'uikit-elements/full-view';
import { errorsOf, fixture } from '../../harness/index.js';
import { framed, onScreen, scene } from './support.js';

/** Adds three empty views in one turn, as a loop that builds a screen does. */
function fill(parent, prepare = (_view) => {}) {
  return [0, 1, 2].map((index) => {
    const view = framed(index * 10, 20, 10, 10);
    prepare(view);
    parent.addSubview(view);
    return view;
  });
}

describe('plain views added in a run', () => {
  it('land at their frames, inside a border', () => {
    const { p } = scene(
      '<ui-view id="p" frame="100 50 90 90" style="border: 7px solid"></ui-view>',
    );
    expect(fill(p).map(onScreen)).to.eql([100, 110, 120].map((x) => [x, 70, 10, 10]));
  });

  it('are each announced to the superview once, in its window, even if that throws', () => {
    const parent = fixture(new UIView());
    const heard = [];
    parent.didAddSubview = (view) => {
      heard.push([view, view.superview, view.window]);
      throw new Error('Refused.');
    };
    let views;
    expect(errorsOf(() => void (views = fill(parent)))).to.have.length(3);
    expect(heard).to.have.deep.ordered.members(views.map((view) => [view, parent, parent.window]));
  });

  for (const name of ['didMoveToSuperview', 'didMoveToWindow', 'awakeFromNib', 'layoutSubviews']) {
    it(`get a ${name} that was assigned to them`, async () => {
      const told = new Set();
      const views = fill(fixture(new UIView()), (view) => (view[name] = () => told.add(view)));
      await Promise.resolve();
      expect(views.map((view) => told.has(view))).to.eql([true, true, true]);
    });
  }

  it('have the superview laid out, and follow its size if they are flexible', () => {
    const parent = fixture(framed(0, 0, 100, 100));
    let layouts = 0;
    parent.layoutSubviews = () => layouts++;
    fill(parent);
    parent.layoutIfNeeded();
    const flexible = Object.assign(framed(0, 0, 100, 10), { autoresizingMask: ['flexibleWidth'] });
    parent.addSubview(flexible);
    parent.layoutIfNeeded();
    expect(layouts).to.equal(2);
    parent.frame = [0, 0, 150, 100];
    expect(flexible.frame.width).to.equal(150);
  });

  it('are not announced if a Lit controller takes them out as they connect', () => {
    const parent = fixture(new UIView());
    let added = 0;
    fill(parent);
    parent.didAddSubview = () => added++;
    fill(parent, (view) => view.addController({ hostConnected: () => view.remove() }));
    expect([added, parent.subviews.length]).to.eql([0, 3]);
  });
});
