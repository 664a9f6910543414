import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { GlobalRegistrator } from '@happy-dom/global-registrator';

GlobalRegistrator.register();
after(() => GlobalRegistrator.unregister());
const { UIAlertAction, UIAlertController, UIViewController } =
  await import('uikit-elements/alert-controller');

test('sheets and alerts come and go at once where there is nothing to show', async () => {
  const root = document.body.appendChild(new UIViewController());
  const sheet = new UIViewController();
  assert.equal(await root.present(sheet, { animated: true }), true);
  const alert = new UIAlertController({ title: 'Sure?' });
  await new Promise((handler) => {
    alert.addAction(new UIAlertAction({ title: 'OK', handler }));
    sheet.present(alert, { animated: true, completion: () => alert.actions[0].click() });
  });
  assert.equal(sheet.presentedViewController, null);
  await sheet.dismiss();
  assert.equal(root.presentedViewController, null);
});
