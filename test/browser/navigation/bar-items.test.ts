import { expect } from 'chai';
import {
  UIBarButtonItem,
  UILabel,
  UIScrollView,
  UITabBar,
  UITabBarItem,
  UIView,
} from 'uikit-elements';
import { click, colorsAt, fixture, nextFrame, repeatByTouch, until } from '../../harness/index.js';
import { animated, buttonsOf, makeStack, part } from './helpers.js';

repeatByTouch();

const item = (title, init = {}) => new UIBarButtonItem({ title, ...init });
const left = (element) => element.getBoundingClientRect().x;
const across = (nav) =>
  buttonsOf(nav)
    .sort((a, b) => left(a) - left(b))
    .map((button) => button.textContent);
const isFading = (element) => element.getAnimations().length > 0;
const RED = 'rgb(255, 0, 0)';

async function pushed() {
  const stack = await makeStack();
  await stack.nav.pushViewController(stack.b);
  return { ...stack, top: stack.b.navigationItem, under: stack.a.navigationItem };
}

describe('a navigation item', () => {
  it('sets its buttons from each edge inwards, and fades in only new ones that ask for it', async () => {
    const { nav, a } = await makeStack();
    const { navigationItem } = a;
    navigationItem.setLeftBarButtonItems([item('L1'), item('L2')]);
    navigationItem.setRightBarButton(item('R1'));
    expect(buttonsOf(nav).some(isFading)).to.equal(false);
    navigationItem.setRightBarButtonItems(
      [navigationItem.rightBarButtonItem, item('R2')],
      animated,
    );
    expect(across(nav)).to.eql(['L1', 'L2', 'R2', 'R1']);
    expect(
      buttonsOf(nav)
        .filter(isFading)
        .map((button) => button.textContent),
    ).to.eql(['R2']);
    navigationItem.setLeftBarButton(null, animated);
    expect(across(nav)).to.eql(['L2', 'R2', 'R1']);
    navigationItem.setLeftBarButtonItems(null, animated);
    expect(across(nav)).to.eql(['R2', 'R1']);
    expect(() => navigationItem.setLeftBarButton('Edit')).to.throw(TypeError, /UIBarButtonItem/);
    expect(navigationItem.leftBarButtonItems).to.have.length(0);
  });

  it('hides its back button, or has left items replace or join it', async () => {
    const { nav, top } = await pushed();
    const hasBack = () => !!part(nav, 'back-button');
    top.setHidesBackButton(true);
    expect(hasBack()).to.equal(false);
    top.setHidesBackButton(false, animated);
    expect(isFading(part(nav, 'back-button'))).to.equal(true);
    top.leftBarButtonItems = [item('Edit')];
    expect(hasBack()).to.equal(false);
    top.leftItemsSupplementBackButton = true;
    expect(left(part(nav, 'back-button'))).to.be.below(left(buttonsOf(nav)[0]));
  });

  it('words the back button of the next screen', async () => {
    const { nav, top, under } = await pushed();
    const back = () => part(nav, 'back-button').textContent;
    expect([nav.navigationBar.topItem === top, nav.navigationBar.backItem === under]).to.eql([
      true,
      true,
    ]);
    under.backButtonDisplayMode = 'generic';
    expect(back()).to.equal('Back');
    under.backButtonDisplayMode = 'minimal';
    expect(back()).to.equal('');
    under.backButtonDisplayMode = 'default';
    under.backButtonTitle = 'Home';
    expect(back()).to.equal('Home');
    under.backButtonDisplayMode = 'generic';
    expect(back()).to.equal('Back');
    under.backBarButtonItem = item('List');
    expect(back()).to.equal('List');
    under.backBarButtonItem.title = 'Inbox';
    expect(back()).to.equal('Inbox');
  });

  it('says Back where the title before does not fit', async () => {
    const { nav, under } = await pushed();
    const back = () => part(nav, 'back-button').textContent;
    under.title = 'Everything that has ever been sent';
    await until(() => back() === 'Back');
    nav.style.width = '790px';
    await until(() => back() === under.title);
    nav.style.width = '220px';
    under.title = 'WWWWWWWW';
    await until(() => back() === 'Back');
    expect(part(nav, 'back-button').ariaLabel).to.equal('Back to WWWWWWWW');
  });

  it('centres a title view, and shows custom views, whether or not they have frames', async () => {
    const { nav, a } = await makeStack();
    for (const isFramed of [false, true]) {
      const [titleView, customView] = [100, 30].map((width) => {
        const view = new UIView({ frame: isFramed ? [5, 5, width, 30] : null });
        if (!isFramed) view.style.cssText = `width: ${width}px; height: 30px`;
        return view;
      });
      Object.assign(a.navigationItem, {
        titleView,
        rightBarButtonItem: new UIBarButtonItem({ customView }),
      });
      await nextFrame();
      const [title, custom] = [titleView, customView].map((view) => view.getBoundingClientRect());
      expect([title.x, title.y, title.width, custom.y]).to.eql([150, 7, 100, 7]);
      expect(custom.right).to.be.within(380, 400);
      expect(nav.shadowRoot.elementFromPoint(200, 22) === titleView).to.equal(true);
    }
    const { titleView } = a.navigationItem;
    titleView.frame = [0, 0, 200, 30];
    await nextFrame();
    expect(left(titleView)).to.equal(100);
    const label = (a.navigationItem.titleView = Object.assign(new UILabel(), { text: 'Late' }));
    await nextFrame();
    label.sizeToFit();
    await nextFrame();
    expect(left(label) + label.frame.width / 2).to.be.closeTo(200, 1);
    a.navigationItem.titleView = null;
    expect(part(nav, 'title').textContent).to.equal('A');
  });
});

describe('the colours of bars', () => {
  it("tint a navigation bar's buttons, and its background once content is under it", async () => {
    const { nav, a } = await makeStack();
    const scroller = Object.assign(new UIScrollView({ frame: [0, 0, 400, 500] }), {
      contentSize: [400, 2000],
    });
    a.view.addSubview(scroller);
    a.navigationItem.rightBarButtonItem = item('Save', { style: 'done' });
    Object.assign(nav.navigationBar, { tintColor: 'red', barTintColor: 'blue' });
    const { color, fontWeight } = getComputedStyle(buttonsOf(nav)[0]);
    expect([color, fontWeight]).to.eql([RED, '600']);
    scroller.contentOffset = [0, 200];
    await until(() => getComputedStyle(part(nav, 'bar-background')).opacity === '1');
    expect(await colorsAt([60, 20])).to.eql([[0, 0, 255]]);
  });

  it('tint a tab bar, its items and their badges', async () => {
    const bar = fixture(new UITabBar({ frame: [0, 0, 400, 49] }));
    const items = ['One', 'Two'].map((title) => new UITabBarItem({ title }));
    Object.assign(items[0], { badgeValue: '1', badgeColor: 'red' });
    bar.setItems(items);
    Object.assign(bar, { barTintColor: 'blue', tintColor: 'lime', unselectedItemTintColor: 'red' });
    const buttons = [...bar.shadowRoot.querySelectorAll('button')];
    await click(buttons[1]);
    expect(buttons.map((button) => getComputedStyle(button).color)).to.eql([RED, 'rgb(0, 255, 0)']);
    expect(getComputedStyle(buttons[0].querySelector('[part=tab-badge]')).backgroundColor).to.equal(
      RED,
    );
    expect(await colorsAt([10, 25])).to.eql([[0, 0, 255]]);
  });
});
