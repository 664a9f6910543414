import { expect } from 'chai';
import 'uikit-elements/view-controller';
import { fixture, until } from '../../harness/index.js';

it('navigation can be imported after its screens exist', async () => {
  const nav = fixture(`<ui-navigation-controller style="height: 300px">
    <ui-view-controller controller-title="Home">
      <button command="--push" commandfor="next"></button>
    </ui-view-controller>
    <ui-view-controller id="next" hides-bottom-bar-when-pushed><p></p></ui-view-controller>
  </ui-navigation-controller>`);
  const [home, next] = nav.children;
  home.isEditing = true;
  await import('uikit-elements/navigation-controller');
  await until(() => home.editButtonItem.systemItem === 'done');
  expect([home.navigationController === nav, next.hidesBottomBarWhenPushed]).to.eql([true, true]);
  home.title = 'Renamed';
  expect(nav.navigationBar.querySelector('[part=title]').textContent).to.equal('Renamed');
  home.querySelector('button').click();
  await until(() => nav.topViewController === next && !nav.transitionCoordinator);
});
