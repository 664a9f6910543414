import { expect } from 'chai';
import {
  UIAlertController,
  UIGraphicsGetCurrentContext,
  UIView,
  UIViewController,
} from 'uikit-elements';
import { afterTest, colorsAt, fixture, nextFrame } from '../../harness/index.js';

const isGrey = ([red, green, blue]) =>
  Math.abs(red - green) < 3 && Math.abs(green - blue) < 3 && red < 250;
const filled = (attributes = '') =>
  `<ui-button configuration="filled" style="width: 80px" ${attributes}>.</ui-button>`;

async function areGrey(buttons) {
  const points = [...buttons]
    .map((button) => button.getBoundingClientRect())
    .map(({ x, y }) => [x + 15, y + 15]);
  return (await colorsAt(...points)).map(isGrey);
}

class Listener extends UIView {
  heard = [];
  tintColorDidChange() {
    this.heard.push(this.tintAdjustmentMode);
  }
  traitCollectionDidChange(previous) {
    this.heard.push(previous);
  }
}

describe('tintAdjustmentMode', () => {
  it('greys every tint below, but for a view that stays normal', async () => {
    const view = fixture(`<ui-view>${filled()}${filled('tint-color="red"')}${filled()}</ui-view>`);
    const { subviews } = view;
    subviews[2].tintAdjustmentMode = 'normal';
    expect(await areGrey(subviews)).to.eql([false, false, false]);
    view.tintAdjustmentMode = 'dimmed';
    expect(await areGrey(subviews)).to.eql([true, true, false]);
    expect(subviews.map((each) => each.tintAdjustmentMode)).to.eql(['dimmed', 'dimmed', 'normal']);
    expect(`${subviews[1].tintColor}`).to.equal('rgba(76, 76, 76, 0.8)');
    expect(getComputedStyle(subviews[1]).backgroundColor).to.equal('rgba(76, 76, 76, 0.8)');
    subviews[1].tintColor = 'white';
    expect(getComputedStyle(subviews[1]).backgroundColor).to.equal('rgba(255, 255, 255, 0.8)');
    subviews[1].tintColor = 'red';
    view.tintAdjustmentMode = 'automatic';
    expect(await areGrey(subviews)).to.eql([false, false, false]);
    expect(`${subviews[1].tintColor}`).to.equal('red');
  });

  it('ends for a view that is taken out of the dimmed one', async () => {
    const root = fixture(`<ui-view><ui-view>${filled('tint-color="red"')}</ui-view></ui-view>`);
    root.subviews[0].tintAdjustmentMode = 'dimmed';
    const button = root.querySelector('ui-button');
    root.addSubview(button);
    expect(await areGrey([button])).to.eql([false]);
  });

  it('tells each view once, and has a drawing drawn again', async () => {
    class Swatch extends Listener {
      draw() {
        this.tintColor.setFill();
        UIGraphicsGetCurrentContext().fillRect(0, 0, 50, 50);
      }
    }
    const view = fixture(new UIView());
    const swatch = new Swatch({ frame: [0, 0, 50, 50] });
    view.addSubview(swatch);
    expect(await areGrey([swatch])).to.eql([false]);
    view.tintAdjustmentMode = 'dimmed';
    swatch.setNeedsLayout();
    expect(await areGrey([swatch])).to.eql([true]);
    expect(swatch.heard).to.eql(['dimmed']);
  });

  it('is dimmed behind an alert or a sheet, and not in it', async () => {
    const page = fixture(
      `<div>${filled()}<ui-view-controller><ui-view></ui-view></ui-view-controller></div>`,
    );
    const [button, controller] = page.children;
    const listener = new Listener();
    controller.view.addSubview(listener);
    const alert = new UIAlertController({ title: 'Delete?', preferredStyle: 'alert' });
    for (const screen of [alert, new UIViewController()]) {
      await controller.present(screen);
      expect(getComputedStyle(button).backgroundColor).to.match(/^rgba\((\d+), \1, \1, 0.8\)/);
      expect(screen.view.tintAdjustmentMode).to.equal('normal');
      await controller.dismiss();
      expect(await areGrey([button])).to.eql([false]);
    }
    expect(listener.heard).to.eql(['dimmed', 'normal', 'dimmed', 'normal']);
    expect(page.hasAttribute('style')).to.equal(false);
    await controller.present(
      Object.assign(new UIViewController(), { modalPresentationStyle: 'overFullScreen' }),
    );
    expect(button.tintAdjustmentMode).to.equal('normal');
    await controller.dismiss();
  });
});

describe('traitOverrides', () => {
  function nested() {
    const controller = fixture('<ui-view-controller><ui-view></ui-view></ui-view-controller>');
    const inner = new Listener();
    inner.style.width = '100px';
    controller.view.addSubview(inner);
    return { controller, inner };
  }

  it('are inherited, the nearest first, and announced until they are removed', () => {
    const { controller, inner } = nested();
    controller.traitOverrides.horizontalSizeClass = 'compact';
    expect(inner.traitCollection.horizontalSizeClass).to.equal('compact');
    inner.traitOverrides.horizontalSizeClass = 'regular';
    expect(inner.traitOverrides.contains('horizontalSizeClass')).to.equal(true);
    inner.traitOverrides.remove('horizontalSizeClass');
    expect(inner.traitOverrides.horizontalSizeClass).to.equal('unspecified');
    expect(inner.heard.map((previous) => previous.horizontalSizeClass)).to.eql([
      'regular',
      'compact',
      'regular',
    ]);
    expect(() => (inner.traitOverrides.verticalSizeClass = 'tall')).to.throw(TypeError, /compact/);
    expect(() => inner.traitOverrides.remove('size')).to.throw(TypeError, /displayScale/);
  });

  it('change the appearance, the direction and the scale of drawings', async () => {
    const { controller, inner } = nested();
    Object.assign(inner, { backgroundColor: 'systemBackground', draw() {} }).style.height = '50px';
    controller.view.dir = 'ltr';
    Object.assign(controller.view.traitOverrides, {
      userInterfaceStyle: 'dark',
      layoutDirection: 'rightToLeft',
      displayScale: 3,
    });
    inner.setNeedsDisplay();
    expect(await colorsAt([750, 25])).to.eql([[0, 0, 0]]);
    expect(inner.shadowRoot.querySelector('canvas').width).to.equal(300);
    controller.view.traitOverrides.remove('layoutDirection');
    controller.view.traitOverrides.userInterfaceStyle = 'unspecified';
    expect([controller.view.dir, inner.frame.x, inner.traitCollection.userInterfaceStyle]).to.eql([
      'ltr',
      0,
      'light',
    ]);
  });

  it('hold for a view that is loaded later, and is in no window', () => {
    const controller = new UIViewController();
    controller.traitOverrides.userInterfaceStyle = 'dark';
    expect(controller.isViewLoaded).to.equal(false);
    expect(controller.traitCollection.userInterfaceStyle).to.equal('dark');
    expect(getComputedStyle(fixture(controller).view).colorScheme).to.equal('dark');
  });

  it('updateTraitsIfNeeded announces what CSS has changed', async () => {
    const { controller, inner } = nested();
    await nextFrame();
    controller.style.colorScheme = 'dark';
    expect(inner.heard).to.have.length(0);
    controller.updateTraitsIfNeeded();
    controller.updateTraitsIfNeeded();
    expect(inner.heard.map((previous) => previous.userInterfaceStyle)).to.eql(['light']);
  });
});

describe('UIView.userInterfaceLayoutDirection', () => {
  it('follows the page, unless the content has a direction of its own', () => {
    document.dir = 'rtl';
    afterTest(() => document.documentElement.removeAttribute('dir'));
    const directions = [
      { for: 'unspecified' },
      { for: 'playback' },
      { for: 'unspecified', relativeTo: 'leftToRight' },
      { for: 'forceRightToLeft', relativeTo: 'leftToRight' },
    ].map((options) => UIView.userInterfaceLayoutDirection(options));
    expect(directions).to.eql(['rightToLeft', 'leftToRight', 'leftToRight', 'rightToLeft']);
  });
});
