import { expect } from 'chai';
import * as UIKit from 'uikit-elements';
import '@uikit-elements/development/unbuilt/category';
import { fixture, warningsOf } from '../../harness/index.js';

const named = (warnings) =>
  warnings.map((text) => /: (\S+) is part of UIKit but not/.exec(text)[1]);

describe("assigning one of UIKit's properties that the library lacks", () => {
  it('warns once, and keeps the value as a plain property', () => {
    const [first, second] = [new UIKit.UILabel(), new UIKit.UIScrollView()];
    const warnings = warningsOf(() => {
      first.isOpaque = true;
      second.isOpaque = false;
      second.scrollsToTop = false;
      new UIKit.UIPanGestureRecognizer().allowedScrollTypesMask = ['continuous'];
    });
    expect(named(warnings)).to.eql([
      'UIView.isOpaque',
      'UIScrollView.scrollsToTop',
      'UIPanGestureRecognizer.allowedScrollTypesMask',
    ]);
    expect([first.isOpaque, second.isOpaque]).to.eql([true, false]);
  });

  it('is the only use that warns', () => {
    class Screen extends UIKit.UIViewController {
      get edgesForExtendedLayout() {
        return ['top'];
      }
    }
    const warnings = warningsOf(() => {
      const screen = fixture(new Screen());
      expect(screen.toolbarItems).to.equal(undefined);
      expect(screen.edgesForExtendedLayout).to.eql(['top']);
      // UIKit's `tab` cannot be assigned, so this one is the page's own.
      Object.assign(screen, { tab: 2, model: {} });
      new UIKit.UIButton().showsMenuAsPrimaryAction = true;
    });
    expect(warnings).to.eql([]);
  });
});
