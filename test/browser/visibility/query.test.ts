import { expect } from 'chai';
import 'uikit-elements/visibility';
import { fixture } from '../../harness/index.js';
it('measures a partly covered view', () => {
  const v = fixture(
    `<ui-view frame="0 0 100 100"></ui-view><ui-view frame="0 0 50 100" background-color="red"></ui-view>`,
  );
  expect(v.visibility.fraction).to.equal(0.5);
  expect(v.visibility.visibleRect.x).to.equal(50);
});
