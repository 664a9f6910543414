import { expect } from 'chai';
import { UIBarButtonItem, UITabBarItem, UIView, UIViewController } from 'uikit-elements';
import {
  click,
  fixture,
  nextFrame,
  repeatByTouch,
  tap,
  until,
  warningsOf,
} from '../../harness/index.js';
import { shown, titles } from '../navigation/helpers.js';

repeatByTouch();

const written = (tag, children, attributes = '') =>
  fixture(`<${tag} style="width: 400px; height: 500px" ${attributes}>${children}</${tag}>`);
const stackOf = (children) => written('ui-navigation-controller', children);
const tabsOf = (children, attributes) => written('ui-tab-bar-controller', children, attributes);
const sections = (ids) => [...ids].map((id) => `<section id="${id}">${id}</section>`).join('');
const made = (id) => Object.assign(document.createElement('section'), { id });
const tabButtons = (tabs) => [...tabs.tabBar.shadowRoot.querySelectorAll('button')];

const DESCRIPTORS = `<ui-tab-bar-item></ui-tab-bar-item><ui-bar-button-item></ui-bar-button-item>
  <ui-navigation-item></ui-navigation-item><style></style><script></script><template></template>
  <noscript></noscript>`;

describe('what is no screen', () => {
  it('is passed over in markup', () => {
    const children = `${DESCRIPTORS}<dialog></dialog><p popover></p><p hidden></p>${sections('ab')}`;
    expect(titles(stackOf(children).viewControllers)).to.equal('a');
    expect(titles(tabsOf(children).viewControllers)).to.equal('ab');
  });

  it('is refused by every call, which changes nothing', () => {
    const nav = stackOf(sections('a') + DESCRIPTORS);
    const tabs = tabsOf(sections('b'));
    const pager = written('ui-page-view-controller', sections('c'));
    for (const item of [...nav.children].slice(1)) {
      for (const call of [
        () => nav.pushViewController(item),
        () => nav.setViewControllers([item]),
        () => nav.show(item),
        () => (nav.viewControllers = [item]),
        () => tabs.setViewControllers([item]),
        () => (tabs.selectedViewController = item),
        () => pager.setViewControllers([item]),
        () => pager.show(item),
        () => pager.present(item),
      ]) {
        expect(call).to.throw(TypeError, 'bar item');
      }
      expect(item.parentNode === nav).to.equal(true);
    }
    expect([nav, tabs, pager].map((each) => titles(each.viewControllers))).to.eql(['a', 'b', 'c']);
  });

  it('is not reached by a command', async () => {
    const nav = stackOf(`<p id="a">
        <button command="--push" commandfor="item">Item</button>
        <button command="--push" commandfor="gone">Hidden</button>
        <button command="--push" commandfor="styled">Template</button>
      </p><ui-tab-bar-item id="item"></ui-tab-bar-item><p id="gone" hidden></p>
      <template id="styled"><style></style><p id="b"></p></template>`);
    const [item, gone, styled] = nav.querySelectorAll('button');
    expect(await warningsOf(() => click(item))).to.have.length(1);
    expect(await warningsOf(() => click(gone))).to.have.length(1);
    await click(styled);
    expect(titles(nav.viewControllers)).to.equal('ab');
  });
});

describe('a modal that is written as a child', () => {
  for (const kind of ['tab-bar', 'navigation', 'page-view']) {
    it(`of a ${kind} controller is presented from there, again and again`, async () => {
      const container = written(
        `ui-${kind}-controller`,
        `<section id="a"><button command="--present" commandfor="sheet">Open</button></section>
        <ui-view-controller id="sheet" modal-presentation-style="page-sheet">
          <button command="--dismiss">Close</button></ui-view-controller>`,
      );
      const [open, close] = container.querySelectorAll('button');
      const sheet = container.lastElementChild;
      for (let round = 0; round < 2; round++) {
        await click(open);
        await until(() => sheet.viewIfLoaded?.window && !sheet.isBeingPresented);
        await click(close);
        await until(() => !sheet.view.window);
        expect([titles(container.viewControllers), close.offsetHeight]).to.eql(['a', 0]);
      }
    });
  }
});

describe('a child of a container of your own', () => {
  it('knows when it appears by being added, and goes by being taken away', async () => {
    const parent = written('ui-view-controller', '<ui-view></ui-view>');
    const child = new UIViewController();
    const seen = [];
    for (const name of [
      'viewWillAppear',
      'viewDidAppear',
      'viewWillDisappear',
      'viewDidDisappear',
    ]) {
      child[name] = () =>
        seen.push(child.isMovingToParent ? 'to' : child.isMovingFromParent ? 'from' : '-');
    }
    await nextFrame();
    parent.addChild(child);
    parent.view.addSubview(child.view);
    child.didMoveToParent(parent);
    await nextFrame();
    child.view.removeFromSuperview();
    parent.view.addSubview(child.view);
    await nextFrame();
    child.willMoveToParent(null);
    await nextFrame();
    child.view.removeFromSuperview();
    child.removeFromParent();
    expect(seen.join(' ')).to.equal('to to - - - - from from');
    expect(child.isMovingFromParent).to.equal(false);
  });
});

describe('a hidden child', () => {
  it('leaves the tabs, and comes back in its place', async () => {
    const tabs = tabsOf(sections('abc'), 'selected-index="1"');
    const [, b] = tabs.children;
    b.hidden = true;
    await until(() => tabButtons(tabs).length === 2);
    expect([titles(tabs.viewControllers), shown(tabs)]).to.eql(['ac', 'c']);
    b.hidden = false;
    expect([titles(tabs.viewControllers), shown(tabs)]).to.eql(['abc', 'c']);
  });

  it('waits among tabs that script gave', () => {
    const tabs = tabsOf('');
    const [a, b, c] = [...'abc'].map(made);
    b.hidden = true;
    tabs.viewControllers = [c, b, a];
    expect(titles(tabs.viewControllers)).to.equal('ca');
    b.hidden = false;
    c.hidden = true;
    expect([titles(tabs.viewControllers), shown(tabs)]).to.eql(['ba', 'b']);
    tabs.viewControllers = [a];
    expect([b.isConnected, c.isConnected]).to.eql([false, false]);
  });

  it('leaves the stack, and takes the root back from the child that stood in', async () => {
    const nav = stackOf(sections('abc'));
    const [a, , c] = nav.children;
    a.hidden = true;
    await until(() => shown(nav) === 'b');
    a.hidden = false;
    await until(() => shown(nav) === 'a');
    await nav.pushViewController(c);
    c.hidden = true;
    expect([titles(nav.viewControllers), shown(nav)]).to.eql(['a', 'a']);
    expect(() => nav.pushViewController(c)).to.throw(TypeError, 'hidden');
    nav.viewControllers = [...nav.children];
    expect(titles(nav.viewControllers)).to.equal('ab');
  });
});

describe('a tab that is not there yet', () => {
  it('is waited for by its index', () => {
    const tabs = tabsOf(sections('a'));
    tabs.selectedIndex = 2;
    tabs.append(made('b'));
    expect(tabs.selectedIndex).to.equal(0);
    tabs.append(made('c'));
    expect([tabs.selectedIndex, shown(tabs)]).to.eql([2, 'c']);
    tabs.selectedIndex = -1;
    expect(shown(tabs)).to.equal('c');
  });

  it('is waited for by itself', () => {
    const tabs = tabsOf(sections('a'));
    const b = (tabs.selectedViewController = made('b'));
    expect(shown(tabs)).to.equal('a');
    tabs.append(b);
    expect([tabs.selectedIndex, shown(tabs)]).to.eql([1, 'b']);
  });

  it('is waited for through placeholders', async () => {
    const tabs = tabsOf(sections('x'), 'selected-index="2"');
    for (const [ids, expected] of [
      ['abc', 'c'],
      ['y', 'y'],
      ['', ''],
      ['def', 'f'],
    ]) {
      tabs.innerHTML = sections(ids);
      await nextFrame();
      expect(shown(tabs)).to.equal(expected);
    }
  });

  it('gives way to a tab that the user chooses meanwhile', async () => {
    const tabs = tabsOf(sections('ab'), 'selected-index="2"');
    await tap(tabButtons(tabs)[1]);
    await until(() => shown(tabs) === 'b');
    tabs.append(made('c'));
    expect(tabs.selectedIndex).to.equal(1);
  });

  it('is waited for by a bar that stands alone', () => {
    const bar = fixture('<ui-tab-bar></ui-tab-bar>');
    const item = (bar.selectedItem = new UITabBarItem({ title: 'One' }));
    expect(bar.selectedItem).to.equal(null);
    bar.items = [item];
    expect(bar.selectedItem === item).to.equal(true);
  });
});

for (const nothing of [undefined, null]) {
  describe(`assigning ${nothing}`, () => {
    it('gives a stack and tabs back to their markup', () => {
      for (const [container, expected] of [
        [stackOf(sections('ab')), 'a'],
        [tabsOf(sections('ab')), 'ab'],
      ]) {
        const added = made('x');
        container.viewControllers = [added, container.children[1]];
        container.viewControllers = nothing;
        expect([titles(container.viewControllers), added.isConnected]).to.eql([expected, false]);
      }
    });

    it('selects the first tab, and ends editing', () => {
      const tabs = tabsOf(sections('ab'), 'selected-index="1"');
      tabs.isEditing = true;
      Object.assign(tabs, { selectedViewController: nothing, isEditing: nothing, view: nothing });
      Object.assign(tabs.tabBar, { items: nothing, selectedItem: nothing });
      expect([shown(tabs), tabs.isEditing, tabButtons(tabs).length]).to.eql(['a', false, 2]);
    });

    it('gives a controller its own view back, and keeps what the page wrote', () => {
      const controller = written('ui-view-controller', '<p>One</p><p>Two</p>');
      const own = controller.view;
      controller.view = nothing;
      expect(controller.view === own).to.equal(true);
      const assigned = (controller.view = new UIView());
      controller.view = nothing;
      expect([assigned.isConnected, controller.view.offsetHeight]).to.eql([false, 500]);
      expect(controller.lastChild.offsetHeight).to.be.above(0);

      const other = new UIViewController();
      const child = (other.view = other.appendChild(new UIView()));
      other.view = nothing;
      expect(other.view === child).to.equal(true);
    });
  });
}

it('keeps the bar items in markup when a framework takes a prop off', () => {
  const nav = stackOf('<p><ui-bar-button-item title="Own"></ui-bar-button-item></p>');
  const item = nav.navigationBar.topItem;
  item.rightBarButtonItem = undefined;
  expect(titles(item.rightBarButtonItems)).to.equal('Own');
  item.rightBarButtonItem = new UIBarButtonItem({ title: 'Bound' });
  item.rightBarButtonItem = undefined;
  expect(titles(item.rightBarButtonItems)).to.equal('Own');
});
