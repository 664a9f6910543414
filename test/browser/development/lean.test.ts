import { expect } from 'chai';
import { additions, explainFailure, isAbsent } from '@uikit-elements/development';
import { UIView } from 'uikit-elements/view';
import { UIViewController } from 'uikit-elements/view-controller';
import { UIPageViewController } from 'uikit-elements/page-view-controller';
import { errorsOf, fixture, until, warningsOf } from '../../harness/index.js';
import { findingsOf } from './support.js';

// In order: the last group imports what the others do without.

await import('@uikit-elements/development/category');

const needs = (what, entry) => `uikit-elements: ${what} needs import 'uikit-elements/${entry}'.`;

describe('the development checks', () => {
  it('name the import for a tag, in a shadow root too', async () => {
    const found = await findingsOf(() => {
      fixture('<ui-text-field></ui-text-field>');
      fixture('<div></div>').attachShadow({ mode: 'open' }).innerHTML = '<p><ui-tab-bar>';
    });
    expect(found).to.eql([
      needs('<ui-text-field>', 'text-field'),
      needs('<ui-tab-bar>', 'tab-bar-controller'),
    ]);
  });

  it('name the import, once, for a member that is read or assigned', async () => {
    const view = new UIView();
    const found = await warningsOf(async () => {
      expect([view.topAnchor, view.topAnchor]).to.eql([undefined, undefined]);
      expect(UIView.animate).to.equal(undefined);
      view.contentScaleFactor = 2;
      await Promise.resolve();
    });
    expect(found).to.eql([
      needs('UIView.topAnchor', 'auto-layout'),
      needs('UIView.animate', 'animation'),
      needs('UIView.contentScaleFactor', 'drawing'),
    ]);
    expect(view.contentScaleFactor).to.equal(2);
  });

  it('name the import for an assignment to a member that the library itself reads', async () => {
    const [scrollView] = new UIPageViewController().view.subviews;
    const found = await warningsOf(async () => {
      expect(scrollView.zoomScale).to.equal(undefined);
      scrollView.zoomScale = 1;
      await Promise.resolve();
    });
    expect(found).to.eql([needs('UIScrollView.zoomScale', 'zooming')]);
  });

  it('name the import for an override and for an attribute', async () => {
    class Canvas extends UIView {
      draw() {}
      touchesBegan() {}
    }
    const found = await findingsOf(() => {
      fixture(new Canvas());
      fixture('<form tap-to-dismiss><ui-view constraints="H:|[self]|"></ui-view></form>');
    });
    expect(found).to.have.members([
      needs('UIView.draw', 'drawing'),
      needs('UIResponder.touchesBegan', 'gestures'),
      needs('<form tap-to-dismiss>', 'keyboard-accessories'),
      needs('<ui-view constraints>', 'auto-layout'),
    ]);
  });

  it('name the import for the curl style and for zooming', async () => {
    const found = await findingsOf(() => {
      const pager = fixture('<ui-page-view-controller transition-style="page-curl"><p>One');
      pager.view.subviews[0].setAttribute('maximum-zoom-scale', '3');
    });
    expect(found).to.have.members([
      needs('The pageCurl style', 'page-curl'),
      needs('<ui-page-scroll-view maximum-zoom-scale>', 'zooming'),
    ]);
  });

  it('name the import after a call that failed', async () => {
    class Screen extends UIViewController {
      viewDidLoad() {
        this.present(new UIViewController());
      }
    }
    // The harness keeps errors from every other listener.
    const errors = errorsOf(() => fixture(new Screen()));
    const found = warningsOf(() => errors.forEach(explainFailure));
    expect(found).to.eql([needs('UIViewController.present', 'presentation')]);
  });

  it("warn of a field that hides a member, and of a delegate's method under Swift's name", async () => {
    class Ported extends UIView {}
    // As class fields do, where they are not compiled to assignments.
    const fields = { subviews: [], layoutIfNeeded: true, layoutSubviews() {}, items: [] };
    const found = await findingsOf(() => {
      fixture(Object.defineProperties(new Ported(), Object.getOwnPropertyDescriptors(fields)));
      const pager = fixture('<ui-page-view-controller></ui-page-view-controller>');
      pager.delegate = { pageViewController() {}, tableView: new UIView() };
    });
    expect(found.map((text) => text.replace('uikit-elements: ', ''))).to.eql([
      "Ported's field subviews hides a member that it inherits. Rename it.",
      "Ported's field layoutIfNeeded hides a member that it inherits. Rename it.",
      "A delegate's pageViewController() is never called. Name the method for its first label, as in viewControllerAfter.",
    ]);
  });

  it("warn of a pager's own currentIndex, but not of one assigned before its upgrade", () => {
    class Tour extends UIPageViewController {}
    const field = Object.getOwnPropertyDescriptors({ currentIndex: 0 });
    expect(warningsOf(() => fixture(Object.defineProperties(new Tour(), field)))).to.match(
      /Tour's field currentIndex is the pager's own: assigning it turns the page/,
    );
    const late = fixture('<late-tour><p>One</p><p>Two</p></late-tour>');
    late.currentIndex = 1;
    customElements.define('late-tour', class LateTour extends UIPageViewController {});
    expect(late.viewControllers).to.eql([late.children[1]]);
  });

  it("warn of an update() that is not Lit's", async () => {
    class Badge extends UIView {
      update(count) {
        this.textContent = count;
      }
    }
    class Counter extends UIView {
      update(changes) {
        super.update(changes);
      }
    }
    const found = await findingsOf(() => [new Badge(), new Counter()].forEach((v) => fixture(v)));
    expect(found).to.eql([
      "uikit-elements: Badge's update() is called by Lit, with a map of changes. Rename it, or call super.update.",
    ]);
  });

  it('suggest the tag or attribute that was meant', async () => {
    const found = await findingsOf(() =>
      fixture(`
        <ui-page-view-controller page-controls shows-page-control orientation style title class="a" name="b" data-loop>
          <ui-view backgruond-color="red" is-user-interaction-enabled></ui-view>
          <ui-scrollview></ui-scrollview>
          <ui-of-another-library></ui-of-another-library>
        </ui-page-view-controller>`),
    );
    expect(found.map((text) => text.replace('uikit-elements: ', ''))).to.eql([
      '<ui-page-view-controller page-controls> is ignored. Did you mean page-control?',
      '<ui-page-view-controller shows-page-control> is ignored. Did you mean page-control?',
      '<ui-page-view-controller orientation> is ignored. Did you mean navigation-orientation?',
      '<ui-view backgruond-color> is ignored. Did you mean background-color?',
      '<ui-view is-user-interaction-enabled> is ignored. Did you mean user-interaction-enabled?',
      'There is no <ui-scrollview>. Did you mean <ui-scroll-view>?',
    ]);
  });
});

describe('with the development checks, entry points that come later', () => {
  it('apply what was assigned before them', async () => {
    const view = fixture('<ui-view></ui-view>');
    const detached = new UIView();
    await warningsOf(async () => {
      view.tintAdjustmentMode = detached.tintAdjustmentMode = 'DIMMED';
      await import('uikit-elements');
    });
    fixture(detached);
    // Only the setter turns the word into its usual spelling.
    await until(() => view.tintAdjustmentMode === 'dimmed');
    expect(detached.tintAdjustmentMode).to.equal('dimmed');
    expect(view).not.to.have.own.property('tintAdjustmentMode');
  });

  it('hide no member of any class', () => {
    expect(additions.filter(isAbsent).map(({ entry }) => entry)).to.eql([]);
    const scrollView = fixture('<ui-scroll-view></ui-scroll-view>');
    expect(scrollView.contentLayoutGuide.owningView).to.equal(scrollView);
    expect(UIView.animate).to.be.a('function');
  });

  it("are checked for slips in the attributes that go to a field's input", async () => {
    const found = await findingsOf(() =>
      fixture('<ui-text-field requird max-length="3" size="4">'),
    );
    expect(found.map((text) => text.replace(/.*mean /, ''))).to.eql(['required?', 'maxlength?']);
  });

  it('leave nothing to warn of, for a tag, an attribute or an override', async () => {
    class Everything extends UIView {
      draw() {}
      touchesBegan() {}
      pressesBegan() {}
      gestureRecognizerShouldBegin() {}
    }
    const found = await findingsOf(() => {
      fixture('<form keyboard-toolbar><ui-text-field></ui-text-field></form>');
      fixture(new Everything());
    });
    expect(found).to.eql([]);
  });
});
