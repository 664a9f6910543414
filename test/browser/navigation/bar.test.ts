import { expect } from 'chai';
import {
  UIAlertController,
  UIBarButtonItem,
  UINavigationController,
  UITabBar,
  UITabBarController,
} from 'uikit-elements';
import {
  afterTest,
  drag,
  fixture,
  mouse,
  nextFrame,
  repeatByTouch,
  until,
} from '../../harness/index.js';
import { Screen, animated, atRest, buttonsOf, makeStack, titles } from './helpers.js';

repeatByTouch();

const item = (title, init = {}) => new UIBarButtonItem({ title, ...init });
const rect = (element) => element.getBoundingClientRect();
const topInset = (screen) => screen.view.safeAreaInsets.top;

describe('hiding the navigation bar', () => {
  for (const [way, hide] of Object.entries({
    isNavigationBarHidden: (nav, isHidden) => (nav.isNavigationBarHidden = isHidden),
    'navigationBar.isHidden': (nav, isHidden) => (nav.navigationBar.isHidden = isHidden),
    'the attribute': (nav, isHidden) => nav.toggleAttribute('navigation-bar-hidden', isHidden),
  })) {
    it(`by ${way} gives its room back`, async () => {
      const { nav, a } = await makeStack();
      hide(nav, true);
      expect(topInset(a)).to.equal(0);
      hide(nav, false);
      expect(topInset(a)).to.equal(44);
    });
  }

  it('from viewWillAppear leaves the screen that is going as it was', async () => {
    const { nav, a, b } = await makeStack();
    a.viewWillAppear = () => nav.setNavigationBarHidden(false, animated);
    b.viewWillAppear = () => nav.setNavigationBarHidden(true, animated);
    const pushing = nav.pushViewController(b, animated);
    expect([a, b].map(topInset)).to.eql([44, 0]);
    await pushing;
    const pointer = await drag({ from: [3, 250], by: [80, 0], release: false });
    expect([a, b].map(topInset)).to.eql([44, 0]);
    await pointer.up();
    await atRest(nav);
    expect([nav.isNavigationBarHidden, topInset(b)]).to.eql([true, 0]);
    nav.isNavigationBarHidden = false;
    expect(topInset(b)).to.equal(44);
  });
});

describe("the navigation bar's items", () => {
  it('have only their first replaced by the singular property, as in UIKit', () => {
    const { navigationItem } = new Screen();
    const [x, y, z] = [...'XYZ'].map((title) => item(title));
    navigationItem.rightBarButtonItems = [x, y];
    navigationItem.rightBarButtonItem = z;
    expect(titles(navigationItem.rightBarButtonItems)).to.equal('ZY');
    navigationItem.rightBarButtonItem = y;
    expect(titles(navigationItem.rightBarButtonItems)).to.equal('YZ');
    navigationItem.setRightBarButton(null);
    expect(titles(navigationItem.rightBarButtonItems)).to.equal('Z');
  });

  it('stay in the bar beside a long back button or left item', async () => {
    const { nav, a, b } = await makeStack();
    const long = 'Words that run on and on, far past the room that a phone has';
    a.navigationItem.backButtonTitle = long;
    b.navigationItem.rightBarButtonItem = item('Done');
    await nav.pushViewController(b);
    expect(rect(buttonsOf(nav)[0]).right).to.be.at.most(400);
    b.navigationItem.leftBarButtonItem = item(long);
    const [left, right] = buttonsOf(nav).map(rect);
    expect(right.right).to.be.at.most(400);
    expect(left.right).to.be.at.most(right.left);
    expect(buttonsOf(nav)[0].scrollWidth).to.be.at.most(Math.ceil(left.width));
  });

  it('are named pictures, bold words or gaps', async () => {
    const { nav, a } = await makeStack();
    const system = (barButtonSystemItem) => new UIBarButtonItem({ barButtonSystemItem });
    a.navigationItem.leftBarButtonItems = [
      system('fastForward'),
      Object.assign(system('fixedSpace'), { width: 30 }),
      item('Go', { style: 'done' }),
    ];
    const [picture, word] = buttonsOf(nav);
    expect([picture.ariaLabel, !!picture.querySelector('svg')]).to.eql(['Fast Forward', true]);
    expect(rect(word).left - rect(picture).right).to.be.closeTo(30, 0.1);
    expect(+getComputedStyle(word).fontWeight).to.be.at.least(600);
    a.navigationItem.leftBarButtonItems[2].itemStyle = 'plain';
    expect(+getComputedStyle(word).fontWeight).to.equal(400);
  });

  it('take a press during which the title changes', async () => {
    const { nav, a, log } = await makeStack();
    for (const systemItem of ['add', 'done']) {
      const action = () => log.push(systemItem);
      a.navigationItem.rightBarButtonItem = new UIBarButtonItem({ systemItem, action });
      const pointer = mouse();
      await pointer.down(buttonsOf(nav)[0]);
      a.title = systemItem;
      await pointer.up();
    }
    expect(log).to.eql(['add', 'done']);
  });

  it('refuse an animated label that is no boolean, as the other bars do', () => {
    const screen = new Screen();
    const bad = { animated: 'slowly' };
    for (const call of [
      () => screen.navigationItem.setHidesBackButton(true, bad),
      () => screen.setEditing(true, bad),
      () => new UITabBar().setItems([], bad),
    ]) {
      expect(call).to.throw(TypeError, /animated/);
    }
    expect([screen.navigationItem.hidesBackButton, screen.isEditing]).to.eql([false, false]);
  });
});

describe('a navigation controller', () => {
  it('has as visibleViewController whatever is presented over it or its top', async () => {
    const { nav, a, b } = await makeStack();
    afterTest(() => a.dismiss());
    await a.present(b);
    expect(nav.visibleViewController.title).to.equal('B');
    await b.dismiss();
    a.definesPresentationContext = true;
    b.modalPresentationStyle = 'overCurrentContext';
    await a.present(b);
    expect(nav.visibleViewController.title).to.equal('B');
  });

  it('refuses, as tabs do, a screen that shows only when it is presented', async () => {
    const { nav, b } = await makeStack();
    const tabs = new UITabBarController();
    b.setAttribute('modal-presentation-style', 'page-sheet');
    for (const screen of [b, new UIAlertController()]) {
      expect(() => nav.pushViewController(screen)).to.throw(TypeError, /Present it/);
      expect(() => tabs.setViewControllers([screen])).to.throw(TypeError, /Present it/);
    }
    expect([titles(nav.viewControllers), tabs.viewControllers.length]).to.eql(['A', 0]);
  });

  it('has no swipe while interactivePopGestureRecognizer is off', async () => {
    const { nav, b } = await makeStack();
    await nav.pushViewController(b);
    const pointer = await drag({ from: [3, 250], by: [300, 0], release: false });
    nav.interactivePopGestureRecognizer.isEnabled = false;
    await pointer.up();
    await atRest(nav);
    await drag({ from: [3, 250], by: [300, 0] });
    expect(titles(nav.viewControllers)).to.equal('AB');
  });

  it('tells its tab when the screens under its top change', async () => {
    const tabs = fixture(`<ui-tab-bar-controller style="height: 400px">
      <ui-navigation-controller>
        <section controller-title="Sign in"></section>
        <section controller-title="Home" hides-bottom-bar-when-pushed></section>
      </ui-navigation-controller>
    </ui-tab-bar-controller>`);
    await nextFrame();
    const [nav] = tabs.viewControllers;
    const home = nav.lastElementChild;
    await nav.pushViewController(home);
    expect(getComputedStyle(tabs.tabBar).visibility).to.equal('hidden');
    nav.viewControllers = [home];
    expect(getComputedStyle(tabs.tabBar).visibility).to.equal('visible');
    expect(tabs.tabBar.shadowRoot.querySelector('[part=tab-title]').textContent).to.equal('Home');
  });

  it('keeps the tab bar away for hidesBottomBarWhenPushed, or isTabBarHidden', async () => {
    const [a, b] = [new Screen('A'), new Screen('B')];
    const nav = new UINavigationController({ rootViewController: a });
    const tabs = fixture(Object.assign(new UITabBarController(), { viewControllers: [nav] }));
    tabs.style.height = '400px';
    await until(() => a.log.includes('A didAppear'));
    b.hidesBottomBarWhenPushed = true;
    await nav.pushViewController(b);
    tabs.isTabBarHidden = true;
    expect(b.view.safeAreaInsets.bottom).to.equal(0);
    tabs.isTabBarHidden = false;
    expect(b.view.safeAreaInsets.bottom).to.equal(0);
    nav.popViewController();
    expect(a.view.safeAreaInsets.bottom).to.equal(49);
  });
});
