import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { GlobalRegistrator } from '@happy-dom/global-registrator';

GlobalRegistrator.register();
after(() => GlobalRegistrator.unregister());
const { UIView } = await import('uikit-elements/visibility');

test('without layout a view is empty, and its observer is told so', async () => {
  const view = document.body.appendChild(new UIView({ frame: [0, 0, 10, 10] }));
  assert.equal(view.visibility.reason, 'empty');
  const { isSeen } = await new Promise((resolve) => {
    const stop = view.observeVisibility((change) => {
      stop();
      resolve(change);
    });
  });
  assert.equal(isSeen, false);
});
