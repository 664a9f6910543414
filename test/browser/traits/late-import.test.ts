import { expect } from 'chai';
import { UIView } from 'uikit-elements/view';
import { fixture, until } from '../../harness/index.js';

describe('/traits, imported after the views exist', () => {
  it('dims the tints that were to be dimmed, attached or not, and overrides traits', async () => {
    const views = [0, 1].map(() =>
      Object.assign(new UIView(), { tintColor: 'red', tintAdjustmentMode: 'dimmed' }),
    );
    fixture(views[0]);

    await import('uikit-elements/traits');

    fixture(views[1]);
    for (const view of views) {
      await until(() => expect(view.tintColor.getRed().red).to.equal(view.tintColor.getRed().blue));
      Object.assign(view.traitOverrides, { userInterfaceStyle: 'dark', displayScale: 5 });
      expect(view.traitCollection).to.include({ userInterfaceStyle: 'dark', displayScale: 5 });
    }
  });
});
