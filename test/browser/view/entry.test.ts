import { expect } from 'chai';
import { CGSize, UIApplication, UIColor, UIView } from 'uikit-elements/view';
import { fixture, nextFrame } from '../../harness/index.js';

// This file imports no other subpath, and so not ./support.js either.

describe('uikit-elements/view alone', () => {
  it('has the tree, frames, colours and the layout pass', async () => {
    const widths = [];
    class Measured extends UIView {
      layoutSubviews() {
        widths.push(this.bounds.width);
      }
    }
    const outer = fixture('<ui-view frame="5 5 90 90" background-color="systemRed"></ui-view>');
    const inner = new Measured({ frame: [1, 2, 30, 40] });
    outer.addSubview(inner);
    await nextFrame();
    expect([inner.superview === outer, inner.getBoundingClientRect().x]).to.eql([true, 6]);
    expect([getComputedStyle(outer).backgroundColor, widths]).to.eql(['rgb(255, 59, 48)', [30]]);
    expect(await outer.updateComplete).to.equal(true);
  });

  it('writes accessibility properties as ARIA', () => {
    const view = fixture(new UIView());
    view.accessibilityLabel = 'Close';
    view.accessibilityTraits = ['button', 'notEnabled'];
    const aria = ['aria-label', 'role', 'aria-disabled'].map((name) => view.getAttribute(name));
    expect(aria).to.eql(['Close', 'button', 'true']);
  });

  it('has the layer, with its attributes', () => {
    const view = fixture('<ui-view corner-radius="4" z-position="3"></ui-view>');
    view.layer.opacity = 0.5;
    const { borderRadius, zIndex, opacity } = getComputedStyle(view);
    expect([borderRadius, zIndex, opacity]).to.eql(['4px', '3', '0.5']);
  });

  it('converts, hit-tests, searches and describes', () => {
    const outer = fixture(
      '<ui-view frame="0 0 90 90"><ui-view frame="10 20 30 40" tag="7"></ui-view></ui-view>',
    );
    const inner = outer.viewWithTag(7);
    expect({ ...inner.convert([1, 2], { to: outer }) }).to.eql({ x: 11, y: 22 });
    expect(outer.hitTest([15, 25])).to.equal(inner);
    expect(outer.recursiveDescription()).to.match(/\| <UIView: .*\(10 20; 30 40\); tag = 7/);
  });

  it('resizes flexible subviews, and sizes a view by its intrinsic size', () => {
    const outer = fixture(`<ui-view frame="0 0 100 100">
      <ui-view frame="0 0 80 10" autoresizing-mask="flexibleWidth"></ui-view>
    </ui-view>`);
    outer.frame = [0, 0, 150, 100];
    expect(outer.subviews[0].frame.width).to.equal(130);

    class Badge extends UIView {
      get intrinsicContentSize() {
        return new CGSize(UIView.noIntrinsicMetric, 24);
      }
    }
    expect(fixture(new Badge()).frame.height).to.equal(24);
  });

  it('adds the safe area of a window to the margins', () => {
    const window = fixture(`<ui-window frame="0 0 100 100" safe-area-insets="20 0 0 0">
      <ui-view frame="0 0 100 100"></ui-view>
    </ui-window>`);
    const [view] = window.subviews;
    expect([view.safeAreaInsets.top, view.layoutMargins.top]).to.eql([20, 28]);
  });

  it('tells subviews of a new tint and of new traits', () => {
    const changes = [];
    class Listening extends UIView {
      tintColorDidChange() {
        changes.push(`${this.tintColor}`);
      }
      traitCollectionDidChange() {
        changes.push(this.traitCollection.userInterfaceStyle);
      }
    }
    const outer = fixture('<ui-view override-user-interface-style="light"></ui-view>');
    outer.addSubview(new Listening());
    outer.tintColor = 'red';
    outer.overrideUserInterfaceStyle = 'dark';
    expect(changes).to.eql(['red', 'dark']);
  });

  it('makes colours from components, and takes them apart', () => {
    const color = new UIColor({ red: 1, green: 0, blue: 0 }).withAlphaComponent(0.5);
    expect(color.getHue()).to.eql({ hue: 0, saturation: 1, brightness: 1, alpha: 0.5 });
  });

  it('sends a named action up the chain from the key window', () => {
    const senders = [];
    const window = fixture('<ui-window></ui-window>');
    Object.assign(window, { save: (sender) => senders.push(sender) }).makeKey();
    expect([window.isKeyWindow, window.rootViewController]).to.eql([true, null]);
    expect(UIApplication.shared.sendAction('save', { from: 'test' })).to.equal(true);
    expect(senders).to.eql(['test']);
  });
});
