import { expect } from 'chai';
import { NSClassFromString, NSStringFromClass, UIView } from 'uikit-elements/full-view';
import { framed, ids, lettered, numbers } from './support.js';

class Fancy extends UIView {}
class Fancier extends Fancy {}

function tree() {
  const [[a, b, d], [c, e], [f]] = [lettered('abd'), lettered('ce', Fancy), lettered('f', Fancier)];
  a.append(b, c);
  b.append(d, e);
  c.append(f);
  return { a, b, c, d, e, f };
}

describe('queries', () => {
  it('walk the tree in either order', () => {
    const { a } = tree();
    expect([ids(a.traverse()), ids(a.traverse({ order: 'breadthFirst' }))]).to.eql([
      'abdecf',
      'abcdef',
    ]);
  });

  it('find the nearest shared ancestor', () => {
    const { b, d, e, f } = tree();
    const shared = [e, f, b, d, new UIView(), null].map(
      (other) => d.ancestorShared({ with: other })?.id,
    );
    expect(shared).to.eql(['b', 'a', 'b', 'd', undefined, undefined]);
    expect([d, b, f].map((of) => d.isDescendant({ of }))).to.eql([true, true, false]);
  });

  it('find views by class and by tag', () => {
    const { a, d, e, f } = tree();
    f.tag = 7;
    const lists = [
      d.siblings(Fancy),
      e.siblings(Fancy),
      e.siblings(),
      a.siblings(),
      a.descendants(Fancy),
      f.ancestors(),
    ];
    expect(lists.map(ids)).to.eql(['e', '', 'd', '', 'ecf', 'ca']);
    expect(
      ids([a.firstDescendant(Fancier), f.firstAncestor(Fancy), a.viewWithTag(7), a.viewWithTag(0)]),
    ).to.equal('fcfa');
    expect([d.firstAncestor(Fancy), a.viewWithTag(8)]).to.eql([null, null]);
  });

  it('tell classes apart', () => {
    const { f } = tree();
    expect([
      f.isKind({ of: Fancy }),
      f.isMember({ of: Fancy }),
      f.isMember({ of: Fancier }),
    ]).to.eql([true, false, true]);
    expect(NSClassFromString(NSStringFromClass(Fancy))).to.equal(Fancy);
    expect(NSClassFromString('Nothing')).to.equal(null);
  });

  it('name the call when a label or class is wrong', () => {
    const { a } = tree();
    for (const call of ['isKind', 'isMember', 'isDescendant', 'ancestorShared']) {
      for (const given of [undefined, UIView, { off: UIView }, { of: 'UIView' }]) {
        expect(() => a[call](given)).to.throw(TypeError, call);
      }
    }
    for (const given of ['ui-view', null, (view) => view.tag]) {
      expect(() => a.descendants(given)).to.throw(TypeError, /descendants.*a class/);
    }
  });

  it('describe views as UIKit does', () => {
    const view = framed(0, 10, 100, 500);
    expect(view.description).to.match(
      /^<UIView: 0x\w+; frame = \(0 10; 100 500\); layer = <CALayer: 0x\w+>>$/,
    );
    expect(view.description).to.equal(view.description);
    const { a, b, f } = tree();
    b.bounds = [5, 5, 10, 10];
    Object.defineProperty(f, 'description', { value: 'mine' });
    expect(a.recursiveDescription().replace(/: .*/g, '').split('\n')).to.eql([
      '<UIView',
      '   | <UIView',
      '   |    | <UIView',
      '   |    | <Fancy',
      '   | <Fancy',
      '   |    | mine',
    ]);
  });

  it('work on a detached chain 5,000 deep', () => {
    const leaf = framed(1, 0, 10, 10);
    let root = leaf;
    for (let depth = 1; depth < 5000; depth++) {
      const parent = framed(1, 0, 10, 10);
      parent.addSubview(root);
      root = parent;
    }
    expect([root.descendants().length, leaf.ancestors().length]).to.eql([4999, 4999]);
    expect(leaf.ancestorShared({ with: root }) === root).to.equal(true);
    expect(numbers(leaf.convert([0, 0], { to: root }))).to.eql([4999, 0]);
    expect(root.recursiveDescription().endsWith('   | '.repeat(4999) + leaf.description)).to.equal(
      true,
    );
  });
});
