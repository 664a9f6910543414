import { expect } from 'chai';
import {
  UIApplication,
  UIResponder,
  UIView,
  UIViewController,
  UIWindow,
} from 'uikit-elements/view-controller';
import { fixture, until } from '../../harness/index.js';
import { edges, numbers, onScreen, scene } from './support.js';

describe('windows, controllers and responders', () => {
  it('chain from a view through its controller and window to the application', () => {
    const { p, c, r, a } = scene(
      '<ui-view id="p"><ui-view-controller id="c"><ui-view id="r"><div><ui-view id="a"></ui-view></div></ui-view></ui-view-controller></ui-view>',
    );
    const chain = [];
    for (let link = a; link; link = link.next) chain.push(link);
    expect(chain).to.have.ordered.members([a, r, c, p, a.window, UIApplication.shared]);
  });

  it('find the first responder', () => {
    class Focusable extends UIView {
      get canBecomeFirstResponder() {
        return true;
      }
    }
    const parent = fixture(new UIView());
    const view = new Focusable();
    expect([view.becomeFirstResponder(), parent.becomeFirstResponder()]).to.eql([false, false]);
    parent.addSubview(view);
    expect(view.becomeFirstResponder()).to.equal(true);
    expect([parent.firstResponderInSubtree, UIResponder.currentFirstResponder]).to.have.members([
      view,
      view,
    ]);
    parent.endEditing();
    expect(UIResponder.currentFirstResponder).to.equal(null);
  });

  it('let the document’s window stand for the viewport', () => {
    const { keyWindow } = UIApplication.shared;
    expect(numbers(keyWindow.bounds)).to.eql([0, 0, 800, 600]);
    expect(() => (keyWindow.frame = [0, 0, 1, 1])).to.throw(TypeError, /ui-window/);
  });

  it('load, show, lay out and remove a root controller in order', async () => {
    const log = [];
    class Screen extends UIViewController {}
    const calls = [
      'viewDidLoad',
      'viewWillAppear',
      'viewIsAppearing',
      'viewWillLayoutSubviews',
      'viewDidLayoutSubviews',
      'viewDidAppear',
      'viewWillDisappear',
      'viewDidDisappear',
    ];
    for (const name of calls) Screen.prototype[name] = () => log.push(name);
    const window = fixture(new UIWindow({ frame: [10, 10, 300, 400] }));
    const screen = (window.rootViewController = new Screen());
    await until(() => log.includes('viewDidAppear'));
    expect(onScreen(screen.view)).to.eql([10, 10, 300, 400]);
    screen.additionalSafeAreaInsets = [44, 0, 0, 0];
    expect(edges(screen.view.safeAreaInsets)).to.eql([44, 0, 0, 0]);
    window.rootViewController = null;
    expect(log).to.eql(calls);
  });

  it('give an app that fills the viewport the system font, unless the page names one', () => {
    const family = (element) => getComputedStyle(element).fontFamily;
    const atFirst = family(document.body);
    const { keyWindow } = UIApplication.shared;
    const screen = (keyWindow.rootViewController = new UIViewController());
    expect(family(screen)).to.equal('system-ui, sans-serif');
    const rule = fixture('<style>html { font-family: Georgia }</style>');
    expect(family(screen)).to.equal('Georgia');
    rule.remove();
    keyWindow.rootViewController = null;
    expect(family(document.body)).to.equal(atFirst);

    const window = new UIWindow();
    window.makeKeyAndVisible();
    expect(family(window)).to.equal('system-ui, sans-serif');
    window.remove();
  });

  it('wrap a view around plain content without moving it, and nest', () => {
    const { c, d, text } = scene(
      '<ui-view-controller id="c" controller-title="Home"><p id="text">Hi</p><ui-view-controller id="d"><ui-view></ui-view></ui-view-controller></ui-view-controller>',
    );
    expect([text.parentElement, d.parent, d.view.superview]).to.have.ordered.members([
      c,
      c,
      c.view,
    ]);
    expect([c.title, c.hasAttribute('title')]).to.eql(['Home', false]);
    expect(() => d.addChild(c)).to.throw(/own ancestor/);
    d.remove();
    expect(c.childViewControllers).to.eql([]);
  });
});
