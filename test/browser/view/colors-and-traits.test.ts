import { expect } from 'chai';
import { UIColor, UIFont, UIScreen, UITraitCollection, UIView } from 'uikit-elements';
import { afterTest, emulate, fixture, nextFrame, until } from '../../harness/index.js';

class Listener extends UIView {
  log = [];
  traitCollectionDidChange(previous) {
    this.log.push(`${previous.userInterfaceStyle}>${this.traitCollection.userInterfaceStyle}`);
  }
  tintColorDidChange() {
    this.log.push('tint');
  }
}

async function nestedListener() {
  const parent = fixture(new UIView());
  const child = new Listener();
  parent.addSubview(child);
  await nextFrame();
  return [parent, child];
}

describe('UIColor', () => {
  it('takes a variable, but none that could fall back on a picture', () => {
    expect(`${new UIColor('var(--image-tint, rgb(1 2 3))')}`).to.equal(
      'var(--image-tint, rgb(1 2 3))',
    );
    for (const picture of [
      'url(a.png)',
      'URL("a.png")',
      'u\\72l(a.png)',
      '-webkit-image-set("a.png" 1x)',
      'linear-gradient(red, blue)',
    ]) {
      expect(() => new UIColor(`var(--none, ${picture})`)).to.throw(TypeError, 'a CSS colour');
    }
  });

  it('gives the components of any colour', () => {
    expect(UIColor.red.getRed()).to.eql({ red: 1, green: 0, blue: 0, alpha: 1 });
    const { blue, alpha } = new UIColor('navy').withAlphaComponent(0.5).getRed();
    expect(blue).to.be.closeTo(0.502, 0.001);
    expect(alpha).to.be.closeTo(0.5, 0.003);
    expect(new UIColor({ white: 0.2 }).getWhite().white).to.be.closeTo(0.2, 1e-9);
    for (const hue of [0, 0.1, 0.4, 0.6, 0.9]) {
      const color = new UIColor({ hue, saturation: 0.5, brightness: 0.8 });
      expect(color.getHue().hue).to.be.closeTo(hue, 0.003);
      expect(color.getHue().saturation).to.be.closeTo(0.5, 0.003);
    }
  });

  it('resolves a dynamic colour for given traits', () => {
    const color = new UIColor({
      dynamicProvider: (traits) => (traits.userInterfaceStyle === 'dark' ? UIColor.red : 'blue'),
    });
    const dark = new UITraitCollection({ userInterfaceStyle: 'dark' });
    expect(color.resolvedColor({ with: dark }).isEqual(UIColor.red)).to.equal(true);
    expect(color.getRed().blue).to.equal(1);
  });

  it('refuses what is no colour', () => {
    for (const bad of ['reddish', [1, 0, 0], { red: 1 }, null]) {
      expect(() => new UIColor(bad)).to.throw(TypeError, 'UIColor');
    }
  });
});

describe('traits and appearance', () => {
  it('passes an overridden style down, and tells once', async () => {
    const [parent, child] = await nestedListener();
    child.backgroundColor = 'systemBackground';
    parent.overrideUserInterfaceStyle = 'dark';
    await nextFrame();
    expect(child.log).to.eql(['light>dark']);
    expect(getComputedStyle(child).backgroundColor).to.equal('rgb(0, 0, 0)');
    parent.overrideUserInterfaceStyle = 'unspecified';
    expect(getComputedStyle(child).backgroundColor).to.equal('rgb(255, 255, 255)');
  });

  it("follows the system's dark mode and the window's size", async () => {
    const [parent, child] = await nestedListener();
    parent.backgroundColor = 'systemBackground';
    await emulate({ colorScheme: 'dark' });
    await until(() => child.log.includes('light>dark'));
    await emulate({ viewport: { width: 390, height: 800 } });
    await until(() => child.log.includes('dark>dark'));
    expect(child.traitCollection.horizontalSizeClass).to.equal('compact');
    expect(UIScreen.main.bounds.width).to.equal(390);
  });

  it('inherits the tint until a view has its own', async () => {
    const [parent, child] = await nestedListener();
    parent.tintColor = UIColor.systemPink;
    expect(child.tintColor).to.equal(UIColor.systemPink);
    child.tintColor = UIColor.red;
    parent.tintColor = null;
    expect(child.tintColor).to.equal(UIColor.red);
    expect(child.log).to.eql(['tint', 'tint']);
  });

  it('forces a direction', async () => {
    const [parent, child] = await nestedListener();
    parent.semanticContentAttribute = 'forceRightToLeft';
    expect(child.effectiveUserInterfaceLayoutDirection).to.equal('rightToLeft');
    expect(child.log).to.have.length(1);
  });

  it('reads alpha and background from CSS that replaced them', () => {
    const view = fixture('<ui-view alpha="2" background-color="red"></ui-view>');
    expect(view.alpha).to.equal(1);
    Object.assign(view.style, { opacity: 0.25, backgroundColor: 'blue' });
    expect([view.alpha, view.backgroundColor.getRed().blue]).to.eql([0.25, 1]);
  });

  it('clips, and lets pointers through', () => {
    const view = fixture(
      '<ui-view frame="0 0 20 20"><ui-view frame="0 0 90 90"></ui-view></ui-view>',
    );
    const isHit = (at) => document.elementFromPoint(at, at) === view.subviews[0];
    expect(isHit(50)).to.equal(true);
    view.clipsToBounds = true;
    expect([isHit(50), isHit(10)]).to.eql([false, true]);
    view.isUserInteractionEnabled = false;
    expect(isHit(10)).to.equal(false);
  });
});

describe('UIFont', () => {
  it('has sizes and line heights', () => {
    expect(UIFont.systemFont({ ofSize: 17 }).lineHeight).to.be.closeTo(20.29, 0.3);
    const font = new UIFont('bold 12pt/2 Georgia, serif');
    expect([font.pointSize, font.familyName, font.withSize(10).lineHeight]).to.eql([
      16,
      'Georgia',
      20,
    ]);
    expect(() => new UIFont('Georgia')).to.throw(TypeError, 'CSS font');
    expect(() => UIFont.systemFont({ ofSize: 0 })).to.throw(RangeError, 'ofSize');
  });

  it('scales text styles with the root font size', () => {
    const body = UIFont.preferredFont({ forTextStyle: 'body' });
    expect(body.pointSize).to.equal(17);
    afterTest(() => (document.documentElement.style.fontSize = ''));
    document.documentElement.style.fontSize = '32px';
    expect(body.pointSize).to.equal(34);
  });
});
