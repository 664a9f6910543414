import { expect } from 'chai';
import { CGRect, UIView, UIViewController, inspector } from 'uikit-elements';
import { afterTest, fixture } from '../../harness/index.js';
import { capture } from './support.js';

const { tree, root, adjust, restore, center, frame, origin, size, shadow } = inspector;
const plain = (text) => text.replace(/#[\da-f]+/g, '#').split('\n');
const numbers = ({ x, y, width, height }) => [x, y, width, height];

describe('the console', () => {
  let printed;
  let screen;
  beforeEach(() => {
    printed = capture('log');
    screen = fixture(`
      <ui-window frame="0 0 320 480"><ui-view frame="0 20 320 460">
        <ui-view frame="55 110 210 20"><ui-label frame="73 0 63 19">Button 1</ui-label></ui-view>
        <ui-view frame="60 30.5 200 20"></ui-view>
      </ui-view></ui-window>`);
    screen.makeKey();
    afterTest(() => inspector.setDefault(null));
  });

  it('prints and returns the key window’s tree, numbered in pre-order', () => {
    const text = tree();
    expect(printed).to.eql([text]);
    expect(plain(text)).to.eql([
      '  0: . UIWindow(#: [[0.0, 0.0], [320.0, 480.0]])',
      '  1: `-- UIView(#: [[0.0, 20.0], [320.0, 460.0]])',
      '  2:     +-- UIView(#: [[55.0, 110.0], [210.0, 20.0]])',
      '  3:     |   `-- UILabel(#: [[73.0, 0.0], [63.0, 19.0]], text: "Button 1")',
      '  4:     `-- UIView(#: [[60.0, 30.5], [200.0, 20.0]])',
    ]);
  });

  it('never prints secure text', () => {
    const form = fixture(`<ui-view><ui-text-field text="Ada"></ui-text-field>
      <ui-text-field secure-text-entry text="hunter2"></ui-text-field>
      <ui-text-field><input type="password" value="hunter2"></ui-text-field></ui-view>`);
    expect(tree(form)).to.contain('Ada').and.not.contain('hunter2');
  });

  it('nudges the picked view, under long and short names', () => {
    tree();
    const view = adjust(2);
    expect(adjust()).to.equal(screen.subviews[0].subviews[0]);
    const steps = {
      'up u': [0, -1, 0, 0],
      'down d': [0, 1, 0, 0],
      'left l': [-1, 0, 0, 0],
      'right r': [1, 0, 0, 0],
      'wider w': [0, 0, 1, 0],
      'thinner n': [0, 0, -1, 0],
      'taller t': [0, 0, 0, 1],
      'shorter s': [0, 0, 0, -1],
    };
    for (const [names, step] of Object.entries(steps)) {
      const [long, short] = names.split(' ');
      inspector[long]();
      inspector[short](4);
      expect(numbers(view.frame), long).to.eql([55, 110, 210, 20].map((n, at) => n + 5 * step[at]));
      expect(numbers(restore())).to.eql([55, 110, 210, 20]);
    }
    expect(inspector.shorter(99).height).to.equal(0);
  });

  it('gets and sets geometry from numbers, arrays and structs', () => {
    const view = adjust(new UIView());
    const forms = [
      [1, 2, 3, 4],
      [[1, 2, 3, 4]],
      [
        [1, 2],
        [3, 4],
      ],
      [
        [
          [1, 2],
          [3, 4],
        ],
      ],
      [new CGRect(1, 2, 3, 4)],
    ];
    for (const form of forms) {
      restore();
      frame(...form);
      expect(numbers(frame())).to.eql([1, 2, 3, 4]);
    }
    origin(5, 6);
    size({ width: 7, height: 8 });
    expect([origin().x, size().height]).to.eql([5, 8]);
    expect(() => frame(1, 2, NaN, 4)).to.throw(/inspector.frame/);
    expect(numbers(view.frame)).to.eql([5, 6, 7, 8]);
  });

  it('moves a rotated view without resizing it', () => {
    const view = adjust(new UIView({ frame: [0, 0, 100, 40] }));
    view.transform = view.transform.rotated({ by: 0.5 });
    adjust(view);
    inspector.right(10);
    expect(view.center.x).to.be.closeTo(60, 1e-3);
    expect(view.bounds.width).to.be.closeTo(100, 1e-3);
    restore();
    expect(view.center.x).to.equal(50);
  });

  it('restores CSS layout and the shadow', () => {
    const view = adjust(fixture('<ui-view style="width: 50%; height: 30px"></ui-view>'));
    inspector.wider(10);
    expect(shadow({ opacity: 0.5, offset: [0, 2] }).opacity).to.equal(0.5);
    expect(getComputedStyle(view).boxShadow).to.contain('0px 2px');
    expect(() => shadow({ opacity: 1, radius: 'big' })).to.throw(/radius/);
    expect(shadow().opacity).to.equal(0.5);
    restore();
    expect([view.style.width, getComputedStyle(view).boxShadow]).to.eql(['50%', 'none']);
    expect(shadow().opacity).to.equal(0);
  });

  it('spaces views evenly', () => {
    adjust(screen.subviews[0].subviews[0]);
    origin(0, 0);
    expect(numbers(center())).to.eql([55, 0, 210, 20]);
    const places = [center(1, 3, 'v'), center('vertical', 2, 3), center(3, 'y', 3)];
    expect(places.map(({ y }) => y)).to.eql([110, 220, 330]);
    origin(0, 0);
    expect(numbers(center('xy'))).to.eql([55, 220, 210, 20]);
    expect(() => center('up')).to.throw(TypeError, /direction/);
  });

  it('shows controllers, a presented one once, and layers', () => {
    const [parent, child, sheet] = ['Home', 'List', 'Sheet'].map((title) =>
      Object.assign(new UIViewController(), { title }),
    );
    parent.addChild(child);
    for (const controller of [parent, child]) {
      Object.defineProperty(controller, 'presentedViewController', { value: sheet });
    }
    expect(plain(tree(screen.layer))[3]).to.equal(
      '  3:     |   `-- CALayer(#: [[73.0, 0.0], [63.0, 19.0]])',
    );
    screen.rootViewController = parent;
    expect(plain(tree(root()))).to.eql([
      '  0: . UIViewController(#, title: "Home")',
      '  1: +-- UIViewController(#, title: "List")',
      '  2: `-- UIViewController(#, title: "Sheet")',
    ]);
  });

  it('shows any tree, and marks cycles', () => {
    class Sprite {
      parts = [];
    }
    class Ship extends Sprite {}
    const [ship, gun] = [new Ship(), new Sprite()];
    ship.parts.push(gun, gun);
    gun.parts.push(ship);
    const text = tree(ship, 'parts');
    expect(plain(text)).to.eql([
      '  0: . Ship(#)',
      '  1: +-- Sprite(#)',
      '  2: |   `-- Ship(#) (cycle: see 0)',
      '  3: `-- Sprite(#)',
      '  4:     `-- Ship(#) (cycle: see 0)',
    ]);
    expect(tree(ship, (sprite) => sprite.parts)).to.equal(text);
    inspector.registerTreeSelector(Sprite, 'parts');
    inspector.setDefault(ship);
    expect(tree()).to.equal(text);
    expect(plain(tree({ title: 'Edit', children: [{ title: 'Cut' }] }))[1]).to.equal(
      '  1: `-- Object(#, title: "Cut")',
    );
  });

  it('prints a chain 5,000 deep, and refuses one with no end', () => {
    const text = tree({ left: 5000 }, ({ left }) => (left ? [{ left: left - 1 }] : []));
    expect(text.slice(text.lastIndexOf('\n'), text.lastIndexOf('\n') + 6)).to.equal('\n5000:');
    expect(() => tree({}, () => [{}])).to.throw(RangeError, /at most/);
  });

  it('explains misuse', () => {
    tree();
    expect(() => adjust(5)).to.throw(RangeError, /0 to 4/);
    expect(() => adjust('2')).to.throw(TypeError, /view or its number/);
    expect(() => tree(null)).to.throw(TypeError, /takes an object/);
    expect(() => tree({}, 'kids')).to.throw(TypeError, /no "kids"/);
  });

  it('installs its names, but for those that are taken', () => {
    const said = capture('info');
    window.size = 'mine';
    const { installed, skipped } = inspector.install();
    afterTest(() => [...installed, 'size'].forEach((name) => delete window[name]));
    expect([window.size, window.origin]).to.eql(['mine', location.origin]);
    expect([window.tree, window.z, window.o, window.h]).to.eql([tree, size, origin, shadow]);
    expect(skipped).to.eql(['origin', 'size']);
    expect(said[0]).to.contain('skipped origin, size');
    expect(inspector.install().skipped).to.eql(skipped);
  });
});
