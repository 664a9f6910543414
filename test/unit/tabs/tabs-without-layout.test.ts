import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { GlobalRegistrator } from '@happy-dom/global-registrator';

GlobalRegistrator.register();
after(() => GlobalRegistrator.unregister());
const { UITabBarController, UIViewController } = await import('uikit-elements/tab-bar-controller');

test('tabs can be chosen where there is no layout, with their own entry alone', () => {
  const tabs = new UITabBarController();
  const screens = ['One', 'Two'].map((title) => Object.assign(new UIViewController(), { title }));
  tabs.viewControllers = screens;
  document.body.append(tabs);
  assert.equal(screens[1].isViewLoaded, false);
  tabs.tabBar.shadowRoot.querySelector('[aria-label=Two]').click();
  assert.deepEqual([tabs.selectedIndex, screens[1].isViewLoaded], [1, true]);
});
