import { expect } from 'chai';
import 'uikit-elements/scroll-view';
import { fixture } from '../../harness/index.js';

it('attaches a refresh control that was written before the import', async () => {
  const view = fixture(`
    <ui-scroll-view style="height: 200px">
      <ui-refresh-control></ui-refresh-control>
    </ui-scroll-view>`);
  await import('uikit-elements/refresh-control');
  expect(view.refreshControl === view.firstElementChild).to.equal(true);
  view.refreshControl.beginRefreshing();
  expect(view.adjustedContentInset.top).to.equal(60);
});
