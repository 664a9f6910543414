import { expect } from 'chai';
import {
  UIAction,
  UIAlertAction,
  UIAlertController,
  UILongPressGestureRecognizer,
  UIMenu,
  UIView,
} from 'uikit-elements';
import { afterTest, finger, fixture, press, skipIn, tap, until } from '../../harness/index.js';
import { item, parts, settled } from './support.js';

const $ = (id) => document.getElementById(id);

function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
const hasRing = () => focused().matches(':focus-visible');

async function longPress(target, isDone) {
  const touch = finger();
  await touch.down(target);
  await until(isDone);
  await touch.hold(600);
  await touch.up();
}

class Photo extends UIView {
  get canBecomeFirstResponder() {
    return true;
  }
}

describe('the focus ring', () => {
  beforeEach(async function () {
    skipIn(this, 'webkit', "its driver's window never has the focus, so nothing matches :focus");
    // A browser that has last seen a key rings whatever a script focuses.
    await press('a');
  });

  it('stays off a view that a long press makes first responder, and comes with the keys', async () => {
    const [photo, next] = [0, 120].map((x) => fixture(new Photo({ frame: [x, 0, 100, 100] })));
    const action = () => photo.becomeFirstResponder();
    photo.addGestureRecognizer(new UILongPressGestureRecognizer({ action }));
    await longPress(photo, () => photo.isFirstResponder);
    expect([photo.isFirstResponder, hasRing()]).to.eql([true, false]);
    await press('a');
    next.becomeFirstResponder();
    expect([next.isFirstResponder, hasRing()]).to.eql([true, true]);
  });

  it('stays off a menu that a long press opens, and off its button afterwards', async () => {
    const button = fixture('<ui-button>More</ui-button>');
    button.menu = new UIMenu({ children: [new UIAction({ title: 'Rename', handler() {} })] });
    await longPress(button, () => button.isHeld);
    expect([focused().role, hasRing()]).to.eql(['menu', false]);
    await settled();
    await tap(item('Rename'));
    await until(() => !parts('menu').length);
    expect([button.isFirstResponder, hasRing()]).to.eql([true, false]);
  });

  it('stays off what an alert that was answered by a finger gives the focus back to', async () => {
    const root = fixture(
      '<ui-view-controller><button id="opener">Open</button></ui-view-controller>',
    );
    afterTest(() => root.dismiss());
    $('opener').focus();
    const alert = new UIAlertController({ title: 'Saved' });
    alert.addAction(new UIAlertAction({ title: 'OK' }));
    await root.present(alert);
    await tap(alert.actions[0]);
    await until(() => !alert.isConnected);
    expect([focused().id, hasRing()]).to.eql(['opener', false]);
  });
});
