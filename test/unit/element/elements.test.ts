import { GlobalRegistrator } from '@happy-dom/global-registrator';
import assert from 'node:assert/strict';
import { after, afterEach, describe, it } from 'node:test';

GlobalRegistrator.register();
const { UIPageViewController, UIScrollView, UITextField, UIView, UIViewController } =
  await import('uikit-elements');

after(() => GlobalRegistrator.unregister());
afterEach(() => document.body.replaceChildren());

const numbers = (struct) => Object.values({ ...struct });
// assert would walk all of happy-dom to describe a difference between elements.
const same = (actual, expected) =>
  assert.ok(
    actual.length === expected.length && actual.every((item, index) => item === expected[index]),
    `expected ${expected.length} given elements, got ${actual.map((item) => item?.localName)}`,
  );

describe('under happy-dom', () => {
  it('keeps the view tree, through plain wrappers', () => {
    document.body.innerHTML =
      '<ui-scroll-view><div><form><ui-text-field></ui-text-field></form></div></ui-scroll-view>';
    const scrollView = document.querySelector('ui-scroll-view');
    const field = document.querySelector('ui-text-field');
    same([field.superview], [scrollView]);
    same(scrollView.subviews, [field]);
    const extra = new UIView();
    scrollView.insertSubview(extra, { at: 0 });
    same(scrollView.subviews, [extra, field]);
    same(scrollView.descendants(UITextField), [field]);
    extra.removeFromSuperview();
    same(scrollView.subviews, [field]);
    assert.ok(field.window);
  });

  it('reads and converts assigned frames', () => {
    const outer = new UIView({ frame: [10, 20, 300, 300] });
    const scrollView = new UIScrollView({ frame: [5, 5, 100, 100] });
    const inner = new UIView({ frame: [0, 150, 10, 10] });
    document.body.append(outer);
    outer.addSubview(scrollView);
    scrollView.addSubview(inner);
    scrollView.contentSize = [100, 500];
    scrollView.contentOffset = [0, 100];
    assert.deepEqual(numbers(inner.convert(inner.bounds, { to: null })), [15, 75, 10, 10]);
    assert.equal(outer.recursiveDescription().split('\n').length, 3);
  });

  it('shows pages from markup', () => {
    document.body.innerHTML =
      '<ui-page-view-controller><ui-view></ui-view><ui-view></ui-view></ui-page-view-controller>';
    const pager = document.querySelector('ui-page-view-controller');
    const [first, second] = pager.children;
    assert.equal(pager.currentIndex, 0);
    assert.deepEqual([!!first.window, !!second.window], [true, false]);
    pager.currentIndex = 1;
    assert.deepEqual([!!first.window, !!second.window], [false, true]);
  });

  it('sets view controllers, animated or not', async () => {
    const pager = document.body.appendChild(new UIPageViewController());
    const [first, second] = [new UIViewController(), new UIViewController()];
    assert.equal(await pager.setViewControllers([first]), true);
    assert.equal(await pager.setViewControllers([second], { animated: true }), true);
    same(pager.viewControllers, [second]);
    same(pager.childViewControllers, [second]);
    assert.equal(first.isConnected, false);
  });
});
