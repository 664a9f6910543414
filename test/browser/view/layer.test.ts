import { expect } from 'chai';
import { CALayer, UIColor, UIView } from 'uikit-elements';
import { errorsOf, fixture, warningsOf } from '../../harness/index.js';

describe('layer', () => {
  it('rounds the masked corners, and hands them back to CSS', () => {
    const view = fixture('<style>ui-view{border-radius:3px}</style><ui-view></ui-view>');
    expect(view.layer.cornerRadius).to.equal(3);
    view.layer.cornerRadius = 12;
    view.layer.maskedCorners = ['layerMinXMinYCorner', 'layerMaxXMinYCorner'];
    expect(view.style.borderRadius).to.equal('12px 12px 0px 0px');
    view.layer.cornerRadius = null;
    expect(view.layer.cornerRadius).to.equal(3);
  });

  it('draws a border over the subviews that takes no room', () => {
    const view = fixture(`<ui-view frame="0 0 100 100" border-width="4" border-color="red">
      <ui-view style="height:10px"></ui-view></ui-view>`);
    const border = getComputedStyle(view, '::after');
    expect([border.borderTopWidth, border.borderTopColor]).to.eql(['4px', 'rgb(255, 0, 0)']);
    expect(Number(border.zIndex)).to.be.above(2e9);
    expect(view.subviews[0].frame.equalTo([0, 0, 100, 10])).to.equal(true);
    expect(getComputedStyle(view.subviews[0], '::after').content).to.equal('none');
  });

  it('has its attributes on every kind of view', () => {
    for (const tag of ['ui-scroll-view', 'ui-label', 'ui-text-field']) {
      expect(fixture(`<${tag} corner-radius="5"></${tag}>`).style.borderRadius).to.equal('5px');
    }
    expect(warningsOf(() => fixture('<ui-view corner-radius="x"></ui-view>'))).to.have.length(1);
  });

  it('casts a shadow only once it has an opacity', () => {
    const view = fixture(new UIView());
    view.layer.shadowOffset = [0, 2];
    expect(getComputedStyle(view).boxShadow).to.equal('none');
    view.layer.shadowOpacity = 0.5;
    expect(getComputedStyle(view).boxShadow).to.match(/0\.5\) 0px 2px 6px/);
  });

  it('paints by zPosition without reordering subviews', () => {
    const view = fixture(`<ui-view><ui-view frame="0 0 50 50" z-position="0.1"></ui-view>
      <ui-view frame="0 0 50 50"></ui-view></ui-view>`);
    expect(document.elementFromPoint(9, 9) === view.subviews[0]).to.equal(true);
  });

  it("shares the view's geometry, appearance and tree", () => {
    const [parent, child] = [new UIView(), new UIView({ frame: [0, 0, 20, 20] })];
    parent.addSubview(child);
    Object.assign(child.layer, { position: [50, 50], opacity: 0.5, masksToBounds: true });
    child.layer.backgroundColor = UIColor.red.cgColor;
    expect([child.frame.x, child.alpha, child.clipsToBounds]).to.eql([40, 0.5, true]);
    expect(child.backgroundColor).to.equal(UIColor.red);
    expect(parent.layer.sublayers[0].superlayer).to.equal(parent.layer);
    expect(child.layer.sublayers).to.equal(null);
    expect(child.description).to.contain(`layer = ${child.layer.description}`);
  });

  it('refuses bad values', () => {
    const { layer } = new UIView();
    expect(() => (layer.borderWidth = NaN)).to.throw(RangeError, 'CALayer.borderWidth');
    expect(() => new CALayer()).to.throw(TypeError, 'Add a UIView');
  });
});

describe('sizing', () => {
  class Badge extends UIView {
    size = { width: 30, height: UIView.noIntrinsicMetric };
    get intrinsicContentSize() {
      return this.size;
    }
    sizeThatFits() {
      return { width: 7, height: 8 };
    }
  }

  it('sizes a view by its intrinsic size, unless the page says otherwise', () => {
    const badge = fixture(new Badge());
    expect([badge.frame.width, badge.frame.height]).to.eql([30, 0]);
    badge.size = { width: 40, height: 20 };
    badge.invalidateIntrinsicContentSize();
    fixture('<style>.wide{width:90px}</style>');
    badge.className = 'wide';
    expect([badge.frame.width, badge.frame.height]).to.eql([90, 20]);
  });

  it('reports an intrinsic size that is no size', () => {
    const badge = Object.assign(new Badge(), { size: { width: NaN, height: 1 } });
    expect(errorsOf(() => fixture(badge))[0].message).to.contain('intrinsicContentSize');
  });

  it('keeps the origin in sizeToFit', () => {
    const badge = new Badge({ frame: [1, 2, 3, 4] });
    badge.sizeToFit();
    expect(badge.frame.equalTo([1, 2, 7, 8])).to.equal(true);
  });
});
