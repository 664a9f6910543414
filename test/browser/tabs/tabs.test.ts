import { expect } from 'chai';
import {
  UIPercentDrivenInteractiveTransition,
  UITabBarController,
  UITabBarItem,
  UIView,
  UIViewController,
} from 'uikit-elements';
import {
  click,
  drag,
  errorsOf,
  fixture,
  nextFrame,
  press,
  repeatByTouch,
  until,
  untilStill,
} from '../../harness/index.js';
import { Screen, animated, atRest, shown, titles } from '../navigation/helpers.js';

repeatByTouch();

const SIZE = 'width: 400px; height: 500px';
const icon = (id) => `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' id='${id}'/>`;
const buttonsOf = (bar) => [...(bar.tabBar ?? bar).shadowRoot.querySelectorAll('button')];
const labels = (bar) => buttonsOf(bar).map((button) => button.getAttribute('aria-label'));
const written = (children, attributes = '') =>
  fixture(
    `<ui-tab-bar-controller style="${SIZE}" ${attributes}>${children}</ui-tab-bar-controller>`,
  );
const sections = (ids) =>
  [...ids].map((id) => `<section id="${id}" controller-title="${id}">${id}</section>`).join('');

async function makeTabs() {
  const log = [];
  const [a, b, c] = [...'ABC'].map((name) => new Screen(name, log));
  const tabs = new UITabBarController();
  tabs.style.cssText = SIZE;
  tabs.viewControllers = [a, b, c];
  fixture(tabs);
  await until(() => log.includes('A didAppear'));
  log.length = 0;
  return { tabs, log, a, b, c };
}

const fade = (seconds) => ({
  transitionDuration: () => seconds,
  animateTransition(context) {
    const view = context.view({ forKey: 'to' });
    context.containerView.addSubview(view);
    view.alpha = 0;
    UIView.animate({
      withDuration: seconds,
      options: ['curveLinear'],
      animations: () => (view.alpha = 1),
      completion: () => context.completeTransition(!context.transitionWasCancelled),
    });
  },
});

describe('a tab bar controller', () => {
  it("loads a tab on its first visit, and makes the calls in UIKit's order", async () => {
    const { tabs, log, b, c } = await makeTabs();
    b.viewDidLoad = () => log.push('B didLoad');
    expect([b.isViewLoaded, b.parent === tabs, b.tabBarController === tabs]).to.eql([
      false,
      true,
      true,
    ]);
    tabs.selectedIndex = 1;
    expect(log).to.eql([
      'B didLoad',
      'B willAppear',
      'A willDisappear',
      'A didDisappear',
      'B didAppear',
    ]);
    expect([shown(tabs), c.isViewLoaded, tabs.tabBar.selectedItem.title]).to.eql(['B', false, 'B']);
  });

  it('tells the delegate of taps alone, and the page of every change', async () => {
    const { tabs, c } = await makeTabs();
    const heard = [];
    tabs.delegate = {
      shouldSelect: (_, screen) => screen !== c,
      didSelect: (_, screen) => heard.push(`didSelect ${screen.title}`),
    };
    tabs.addEventListener('tabchange', ({ detail }) => heard.push(`change ${detail.index}`));
    for (const index of [1, 1, 2]) await click(buttonsOf(tabs)[index]);
    tabs.addEventListener('shouldselect', (event) => event.preventDefault());
    await click(buttonsOf(tabs)[0]);
    tabs.selectedViewController = c;
    expect(heard).to.eql(['change 1', 'didSelect B', 'didSelect B', 'change 2']);
  });

  it('works from markup, with plain elements, and follows its children', async () => {
    const tabs = written(sections('abc'), 'selected-index="1"');
    expect([shown(tabs), labels(tabs)]).to.eql(['b', ['a', 'b', 'c']]);
    tabs.insertAdjacentHTML('afterbegin', sections('z'));
    expect([titles(tabs.viewControllers), tabs.selectedIndex]).to.eql(['zabc', 2]);
    tabs.children[2].remove();
    await until(() => shown(tabs) === 'c');
    tabs.children[0].setAttribute('controller-title', '<b>');
    tabs.children[1].insertAdjacentHTML(
      'beforeend',
      '<ui-tab-bar-item title="Mail" badge-value="3"></ui-tab-bar-item>',
    );
    await until(() => `${labels(tabs)}` === '<b>,Mail, 3,c');
    tabs.children[2].innerHTML = '<button command="--select-tab" commandfor="z">Go</button>';
    await click(tabs.querySelector('button'));
    expect(shown(tabs)).to.equal('z');
    tabs.replaceChildren();
    expect([tabs.selectedIndex, labels(tabs)]).to.eql([-1, []]);
  });

  it('keeps an index that was set before the tabs came', async () => {
    const tabs = written('', 'selected-index="2"');
    tabs.innerHTML = sections('abc');
    await until(() => shown(tabs) === 'c');
  });

  it('keeps the selected tab, or else its place, when the tabs are replaced', async () => {
    const { tabs, log, a, b, c } = await makeTabs();
    tabs.setViewControllers([c, a], animated);
    expect([tabs.selectedIndex, log, b.parent, b.isConnected]).to.eql([1, [], null, false]);
    tabs.viewControllers = [c, b];
    expect(log).to.eql(['B willAppear', 'A willDisappear', 'A didDisappear', 'B didAppear']);
    expect([labels(tabs), a.isConnected]).to.eql([['C', 'B'], false]);
    const markup = written(sections('xyz'));
    markup.viewControllers = [markup.children[2], markup.children[1]];
    markup.insertAdjacentHTML('beforeend', sections('w'));
    expect([titles(markup.viewControllers), markup.children.length]).to.eql(['zyw', 4]);
  });

  it('draws titles, icons and badges as they change', async () => {
    const { tabs, a, b } = await makeTabs();
    a.tabBarItem = new UITabBarItem({
      title: 'Home',
      image: icon('off'),
      selectedImage: icon('on'),
    });
    b.title = 'Mail';
    b.tabBarItem.badgeValue = 7;
    const mask = () =>
      getComputedStyle(buttonsOf(tabs)[0].querySelector('[part=tab-image]')).maskImage;
    const badge = buttonsOf(tabs)[1].querySelector('[part=tab-badge]');
    expect([labels(tabs), badge.offsetHeight]).to.eql([['Home', 'Mail, 7', 'C'], 18]);
    expect(mask()).to.contain("id='on'");
    tabs.selectedIndex = 1;
    b.tabBarItem.badgeValue = null;
    expect(mask()).to.contain("id='off'");
    expect(badge.offsetHeight).to.equal(0);
  });

  it('gives a tab that is away no box, focus or window, and keeps its scroll position', async () => {
    const tabs = written(`
      <section><input value="kept"><ui-view style="height: 2000px"></ui-view></section>
      <ui-scroll-view><div style="height: 2000px"></div></ui-scroll-view>`);
    const [plain, scrollView] = tabs.children;
    const [input, view] = plain.children;
    input.focus();
    plain.scrollTop = 300;
    expect(view.isVisibleToUser).to.equal(true);
    tabs.selectedIndex = 1;
    expect(tabs.shadowRoot.activeElement.getAttribute('role')).to.equal('tabpanel');
    scrollView.contentOffset = { x: 0, y: 200 };
    await nextFrame();
    input.focus();
    expect([view.isVisibleToUser, !!view.window, plain.getClientRects().length]).to.eql([
      false,
      false,
      0,
    ]);
    expect(document.activeElement === input).to.equal(false);
    tabs.selectedIndex = 0;
    expect(plain.scrollTop).to.equal(300);
    await nextFrame();
    tabs.selectedIndex = 1;
    expect(scrollView.contentOffset.y).to.equal(200);
    await click(buttonsOf(tabs)[1]);
    await until(() => scrollView.contentOffset.y === 0);
    await click(buttonsOf(tabs)[0]);
    await click(buttonsOf(tabs)[0]);
    await until(() => plain.scrollTop === 0);
  });

  it("adds its bar to the window's safe area, unless the bar is hidden", async () => {
    const tabs = fixture(`<ui-window style="${SIZE}" safe-area-insets="0 0 34 0">
      <ui-tab-bar-controller><ui-view></ui-view></ui-tab-bar-controller></ui-window>`).firstElementChild;
    const view = tabs.firstElementChild;
    await until(() => tabs.tabBar.offsetHeight === 83);
    expect([view.frame.height, view.safeAreaInsets.bottom]).to.eql([500, 83]);
    tabs.tabBar.isHidden = true;
    expect(view.safeAreaInsets.bottom).to.equal(34);
    tabs.tabBar.isHidden = false;
    tabs.setTabBarHidden(true, animated);
    expect(view.safeAreaInsets.bottom).to.equal(34);
    await until(() => getComputedStyle(tabs.tabBar).visibility === 'hidden');
  });

  it('follows the ARIA tabs pattern', async () => {
    const { tabs, b } = await makeTabs();
    b.tabBarItem.isEnabled = false;
    const state = () => buttonsOf(tabs).map((tab) => `${tab.ariaSelected} ${tab.tabIndex}`);
    buttonsOf(tabs)[0].focus();
    const visited = [];
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowLeft', 'Home', 'End']) {
      await press(key);
      visited.push(shown(tabs));
    }
    expect(visited.join('')).to.equal('CACAC');
    expect(state()).to.eql(['false -1', 'false -1', 'true 0']);
    await press('Tab');
    const panel = tabs.shadowRoot.activeElement;
    expect([panel.role, panel.ariaLabel]).to.eql(['tabpanel', 'C']);
    expect(buttonsOf(tabs)[2].ariaControlsElements[0] === panel).to.equal(true);
    expect(buttonsOf(tabs)[2].parentElement.role).to.equal('tablist');
  });

  it('makes no tab of what it presents, and passes a full-screen cover on to its tab', async () => {
    const { tabs, log, a } = await makeTabs();
    tabs.insertAdjacentHTML('beforeend', '<div modal-presentation-style="full-screen">Cover</div>');
    const cover = tabs.lastElementChild.cloneNode(true);
    await a.present(cover);
    expect([labels(tabs), cover.offsetHeight > 0]).to.eql([['A', 'B', 'C'], true]);
    tabs.selectedIndex = 1;
    await tabs.dismiss();
    expect(log).to.eql(['A willDisappear', 'A didDisappear', 'B willAppear', 'B didAppear']);
  });

  it('refuses bad input, and changes nothing', async () => {
    const { tabs, log, a, b } = await makeTabs();
    const other = written(sections('x'));
    for (const index of [-2, 0.5, NaN]) {
      expect(() => (tabs.selectedIndex = index)).to.throw(RangeError, 'selectedIndex');
    }
    expect(() => (tabs.selectedViewController = 'B')).to.throw(TypeError, 'UIViewController');
    for (const screens of [[b, b], [b, null], [tabs], [other.children[0]], 'ab']) {
      expect(() => tabs.setViewControllers(screens)).to.throw(TypeError, 'setViewControllers');
    }
    expect(() => tabs.setViewControllers(Array(101).fill(a))).to.throw(RangeError, '100');
    expect(() => (a.tabBarItem = {})).to.throw(TypeError, 'UITabBarItem');
    expect(() => (tabs.tabBar.items = [])).to.throw(TypeError, 'viewControllers');
    expect([titles(tabs.viewControllers), shown(tabs), log]).to.eql(['ABC', 'A', []]);
  });

  it('changes tab although the animator throws, or a callback selects another', async () => {
    const { tabs, b } = await makeTabs();
    const animateTransition = () => {
      throw new Error('broken');
    };
    tabs.delegate = { animationControllerForTransition: () => ({ ...fade(1), animateTransition }) };
    expect(await errorsOf(() => (tabs.selectedIndex = 2))).to.have.length(1);
    expect(shown(tabs)).to.equal('C');
    tabs.delegate = null;
    b.viewWillAppear = () => (tabs.selectedIndex = 0);
    tabs.selectedIndex = 1;
    expect([shown(tabs), tabs.selectedIndex]).to.eql(['A', 0]);
  });
});

describe('a navigation controller in a tab', () => {
  const makeApp = async () => {
    const tabs = written(`
      <ui-navigation-controller>
        <ui-view id="list" controller-title="List"></ui-view>
        <ui-view id="detail" hides-bottom-bar-when-pushed></ui-view>
        <ui-view id="more"></ui-view>
      </ui-navigation-controller>
      <ui-navigation-controller>
        <ui-view-controller controller-title="Other"><p>Other</p></ui-view-controller>
      </ui-navigation-controller>`);
    await nextFrame();
    const [nav, other] = tabs.children;
    const [list, detail, more] = nav.children;
    const isBarShown = () => getComputedStyle(tabs.tabBar).visibility === 'visible';
    return { tabs, nav, other, list, detail, more, isBarShown };
  };

  it("has its root's item, stays unloaded, and pops on a second tap", async () => {
    const { tabs, nav, other, more } = await makeApp();
    other.firstElementChild.tabBarItem.badgeValue = 2;
    expect(labels(tabs)).to.eql(['List', 'Other, 2']);
    expect([other.isViewLoaded, other.firstElementChild.isViewLoaded]).to.eql([false, false]);
    await nav.pushViewController(more);
    await click(buttonsOf(tabs)[0]);
    await atRest(nav);
    expect(shown(nav)).to.equal('list');
  });

  it('slides the bar away for a screen that hides it, and moves no safe area', async () => {
    const { tabs, nav, list, detail, more, isBarShown } = await makeApp();
    const pushed = nav.pushViewController(detail, animated);
    expect([isBarShown(), tabs.tabBar.getAnimations().length]).to.eql([true, 1]);
    expect([list.safeAreaInsets.bottom, detail.safeAreaInsets.bottom]).to.eql([49, 0]);
    await pushed;
    await nav.pushViewController(more);
    expect([isBarShown(), more.safeAreaInsets.bottom]).to.eql([false, 0]);
    tabs.selectedIndex = 1;
    expect(isBarShown()).to.equal(true);
    tabs.selectedIndex = 0;
    expect([isBarShown(), more.safeAreaInsets.bottom]).to.eql([false, 0]);
    nav.popToRootViewController(animated);
    await atRest(nav);
    expect([isBarShown(), tabs.tabBar.getBoundingClientRect().x]).to.eql([true, 0]);
  });

  it('brings the bar back with a back swipe, and hides it again if that is cancelled', async () => {
    const { tabs, nav, detail, isBarShown } = await makeApp();
    await nav.pushViewController(detail);
    const pointer = await drag({ from: [4, 250], by: [100, 0], release: false });
    const edge = await untilStill(() => detail.getBoundingClientRect().left);
    expect([edge > 50, isBarShown()]).to.eql([true, true]);
    expect(tabs.tabBar.getBoundingClientRect().right).to.be.closeTo(edge, 1);
    await pointer.moveBy([-60, 0]);
    await pointer.hold();
    await pointer.up();
    await atRest(nav);
    expect([shown(nav), isBarShown()]).to.eql(['detail', false]);
  });
});

describe('an animated change of tab', () => {
  it("runs the delegate's animator, and queues a change made meanwhile", async () => {
    const { tabs, log } = await makeTabs();
    tabs.delegate = { animationControllerForTransition: () => fade(0.05) };
    tabs.selectedIndex = 1;
    tabs.selectedIndex = 2;
    expect([shown(tabs), tabs.selectedIndex, log]).to.eql([
      'AB',
      2,
      ['B willAppear', 'A willDisappear'],
    ]);
    await atRest(tabs);
    expect([shown(tabs), log.at(-1), log.length]).to.eql(['C', 'C didAppear', 8]);
  });

  it('follows an interaction, which can be cancelled', async () => {
    const { tabs, log, b } = await makeTabs();
    const interaction = new UIPercentDrivenInteractiveTransition();
    tabs.delegate = {
      animationControllerForTransition: () => fade(0.1),
      interactionControllerFor: () => interaction,
    };
    tabs.selectedIndex = 1;
    interaction.update(0.4);
    expect(+getComputedStyle(b.view).opacity).to.be.closeTo(0.4, 0.02);
    interaction.cancel();
    await atRest(tabs);
    expect([shown(tabs), tabs.selectedIndex, buttonsOf(tabs)[0].ariaSelected]).to.eql([
      'A',
      0,
      'true',
    ]);
    expect(log.slice(2)).to.eql([
      'A willAppear',
      'B willDisappear',
      'B didDisappear',
      'A didAppear',
    ]);
  });

  it('flips by UIView.transition, and tells views of their window', async () => {
    const tabs = written('<ui-view>One</ui-view><ui-view>Two</ui-view>');
    await nextFrame();
    const windows = [];
    for (const view of tabs.children) {
      view.didMoveToWindow = () => windows.push(`${view.textContent} ${!!view.window}`);
    }
    const flipped = UIView.transition({
      with: tabs.view,
      duration: 0.1,
      options: ['transitionFlipFromLeft'],
      animations: () => (tabs.selectedIndex = 1),
    });
    expect(tabs.view.getAnimations()).to.have.length(1);
    expect(await flipped).to.equal(true);
    expect([windows, tabs.viewControllers.length]).to.eql([['Two true', 'One false'], 2]);
  });

  for (const seed of [1, 2, 3, 4, 5, 6]) {
    it(`balances its calls and leaves one tab after random use, seed ${seed}`, async () => {
      let state = seed * 7919;
      const random = (count) => (state = (state * 48271) % 2147483647) % count;
      const { tabs, log, a, b, c } = await makeTabs();
      const all = [a, b, c, new Screen('D', log)];
      const parent = tabs.parentNode;
      let interaction;
      tabs.delegate = {
        animationControllerForTransition: () => (random(4) ? fade(0.01) : null),
        interactionControllerFor: () =>
          random(2) ? (interaction = new UIPercentDrivenInteractiveTransition()) : null,
      };
      const select = () => {
        const { length } = tabs.viewControllers;
        if (length) tabs.selectedIndex = random(length);
      };
      const events = ['viewwillappear', 'viewdidappear', 'viewwilldisappear', 'viewdiddisappear'];
      const steps = [
        select,
        select,
        () => buttonsOf(tabs)[random(3)]?.click(),
        () => interaction?.update(random(10) / 10),
        () => interaction?.[random(2) ? 'finish' : 'cancel'](),
        () => tabs.setViewControllers(all.filter(() => random(4))),
        () => all[random(4)].remove(),
        () => tabs.append(all[random(4)]),
        () => all[random(4)].addEventListener(events[random(4)], select, { once: true }),
        () =>
          tabs.isConnected && !random(3) ? tabs.remove() : tabs.isConnected || parent.append(tabs),
        nextFrame,
      ];
      for (let step = 0; step < 150; step++) await steps[random(steps.length)]();
      if (!tabs.isConnected) parent.append(tabs);
      tabs.viewControllers = all;
      await until(() => (interaction?.finish(), !tabs.transitionCoordinator));
      await nextFrame();
      const selected = tabs.selectedViewController;
      expect([shown(tabs), tabs.childViewControllers.length]).to.eql([selected.title, 4]);
      expect(document.elementFromPoint(200, 200) === selected.view).to.equal(true);
      for (const { title } of all) {
        const calls = [...(title === 'A' ? ['A willAppear', 'A didAppear'] : []), ...log]
          .filter((call) => call.startsWith(title))
          .map(
            (call) =>
              ({ willAppear: 'a', didAppear: 'A', willDisappear: 'd', didDisappear: 'D' })[
                call.slice(2)
              ],
          );
        expect(calls.join(''), title).to.match(
          title === selected.title ? /^(aA?dD?)*aA$/ : /^((aA?dD?)*aA?dD)?$/,
        );
      }
    });
  }
});

describe('a tab bar that stands alone', () => {
  it('shows its children or its items, and reports a choice', async () => {
    const bar = fixture(`<ui-tab-bar>
      <ui-tab-bar-item title="One"></ui-tab-bar-item>
      <ui-tab-bar-item title="Two" tag="2"></ui-tab-bar-item></ui-tab-bar>`);
    const tags = [];
    bar.delegate = { didSelect: (_, item) => tags.push(item.tag) };
    await click(buttonsOf(bar)[1]);
    expect([tags, bar.selectedItem.title]).to.eql([[2], 'Two']);
    bar.items = [new UITabBarItem({ title: 'Three' })];
    expect([labels(bar), bar.selectedItem]).to.eql([['Three'], null]);
    expect(() => (bar.items = [new UIViewController()])).to.throw(TypeError, 'UITabBarItems');
  });
});
