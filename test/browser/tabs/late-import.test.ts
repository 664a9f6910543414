import { expect } from 'chai';
import 'uikit-elements/view-controller';
import { fixture, until } from '../../harness/index.js';

it('tabs can be imported after their screens exist', async () => {
  const tabs = fixture(`<ui-tab-bar-controller style="height: 300px">
    <ui-view-controller controller-title="One">
      <button command="--select-tab" commandfor="two"></button>
    </ui-view-controller>
    <ui-view-controller id="two" controller-title="Two"><p></p></ui-view-controller>
  </ui-tab-bar-controller>`);
  const [one, two] = tabs.children;
  await import('uikit-elements/tab-bar-controller');
  await until(() => two.tabBarController === tabs);
  two.title = 'Renamed';
  const titles = tabs.tabBar.shadowRoot.querySelectorAll('[part=tab-title]');
  expect([...titles].map((title) => title.textContent)).to.eql(['One', 'Renamed']);
  one.querySelector('button').click();
  expect(tabs.selectedIndex).to.equal(1);
  expect(() => one.show(document.createElement('p'))).to.throw('uikit-elements/presentation');
});
