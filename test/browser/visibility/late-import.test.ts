import { expect } from 'chai';
import { UIView } from 'uikit-elements/view';
import { afterTest, fixture, until } from '../../harness/index.js';

describe('/visibility, imported after the views exist', () => {
  it('judges and observes the views that were made before, attached or not', async () => {
    const [attached, detached] = [0, 1].map(() => new UIView({ frame: [0, 0, 40, 40] }));
    fixture(attached);

    await import('uikit-elements/visibility');

    expect([attached.isVisibleToUser, detached.visibility.reason]).to.eql([true, 'detached']);
    const reports = [];
    afterTest(detached.observeVisibility(({ isSeen }) => reports.push(isSeen)));
    fixture(detached);
    await until(() => expect(reports.at(-1)).to.equal(true));
  });
});
