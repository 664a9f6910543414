import { expect } from 'chai';
import 'uikit-elements/page-view-controller';
import { fixture } from '../../harness/index.js';

it('curls the pagers that asked before the import, in the document or not', async () => {
  const [shown, detached] = [0, 1].map(() =>
    fixture(`
      <ui-page-view-controller transition-style="page-curl" spine-location="mid" style="height: 300px">
        <div>One</div><div>Two</div><div>Three</div><div>Four</div>
      </ui-page-view-controller>`),
  );
  detached.remove();
  expect(shown.viewControllers).to.have.lengthOf(1);
  await import('uikit-elements/page-curl');
  for (const pager of [shown, detached]) {
    expect(pager.gestureRecognizers).to.have.lengthOf(2);
    expect(pager.viewControllers.map((page) => page.textContent)).to.eql(['One', 'Two']);
  }
});
