import { expect } from 'chai';
import { UIAction, UIAlertAction, UIAlertController, UIMenu } from 'uikit-elements';
import { afterTest, emulate, fixture, tap, until } from '../../harness/index.js';
import { $, app, box, controller, log } from './helpers.js';

beforeEach(() => void (log.length = 0));

function turnWindow() {
  Object.assign($('screen').style, { width: '580px', height: '400px' });
  $('screen').setAttribute('safe-area-insets', '0 40 20 40');
}

describe('rotation', () => {
  it('keeps a sheet at its detent, and gives both screens the new safe area', async () => {
    const a = await app();
    const b = controller('b');
    b.sheetPresentationController.detents = '100 large';
    b.sheetPresentationController.selectedDetentIdentifier = 'large';
    await a.present(b);
    turnWindow();
    await until(() => `${box(b)}` === '0,20,580,380');
    for (const { view } of [a, b]) expect(`${view.safeAreaInsets}`).to.equal('{0, 40, 20, 40}');
  });

  it('is followed when only the safe area changes', async () => {
    const a = await app();
    const b = controller('b', 'fullScreen');
    await a.present(b);
    await until(() => b.view.safeAreaInsets.top === 40);
    for (const top of [10, 30]) {
      $('screen').setAttribute('safe-area-insets', `${top} 0 0 0`);
      await until(() => b.view.safeAreaInsets.top === top);
    }
  });

  it('keeps a sheet and an alert over the page in place, with each action in reach', async () => {
    await emulate({ viewport: { width: 500, height: 700 } });
    const a = fixture(controller('a'));
    afterTest(() => a.dismiss());
    const [b, alert] = [controller('b'), new UIAlertController({ title: 'Pick' })];
    b.sheetPresentationController.detents = [200];
    for (let count = 0; count < 9; count++) {
      alert.addAction(new UIAlertAction({ title: `${count}`, handler: () => log.push('chosen') }));
    }
    await a.present(b);
    await b.present(alert);
    await emulate({ viewport: { width: 700, height: 400 } });
    await until(() => `${box(b)} ${box(alert)}` === '24,200,652,200 0,0,700,400');
    const last = alert.actions.at(-1);
    last.scrollIntoView();
    await tap(last);
    await until(() => log.includes('chosen'));
  });

  it('closes a menu in a window, as it does in the page', async () => {
    await app({ inside: '<ui-button id="more" shows-menu-as-primary-action>More</ui-button>' });
    $('more').menu = new UIMenu({ children: [new UIAction({ title: 'Rename', handler() {} })] });
    await tap($('more'));
    await until(() => $('more').isHeld);
    turnWindow();
    await until(() => !$('more').isHeld);
  });
});
