import { expect } from 'chai';
import { UIAlertAction, UIAlertController } from 'uikit-elements';
import {
  afterTest,
  click,
  needs,
  press,
  pressBack,
  repeatByTouch,
  until,
} from '../../harness/index.js';
import { $, app, controller, isShown, log, settled, sheetOf } from './helpers.js';

repeatByTouch();

/** Whether a Back would now reach the browser: a watcher from before the screen hears it. */
function watchBehind() {
  const watcher = new CloseWatcher();
  const heard = { count: 0 };
  watcher.onclose = () => heard.count++;
  afterTest(() => watcher.destroy());
  return heard;
}

describe("Android's Back", () => {
  before(function () {
    needs(this, 'closeRequests');
  });
  beforeEach(() => void (log.length = 0));

  for (const inWindow of [true, false]) {
    it(`dismisses one screen at a time, ${inWindow ? 'in a window' : 'over the page'}`, async () => {
      const a = await app({ inWindow });
      const [b, c] = [controller('b', 'fullScreen'), controller('c', 'pageSheet')];
      await a.present(b);
      await click(b.firstElementChild);
      await b.present(c);
      await pressBack();
      await until(() => !isShown(c));
      await settled(b);
      await pressBack();
      await until(() => !isShown(b));
    });
  }

  it("chooses an alert's cancel action", async () => {
    const a = await app();
    const alert = new UIAlertController({ title: 'Delete?', preferredStyle: 'alert' });
    const chosen = [];
    for (const style of ['destructive', 'cancel']) {
      alert.addAction(
        new UIAlertAction({ title: style, style, handler: () => chosen.push(style) }),
      );
    }
    await a.present(alert);
    await pressBack();
    await until(() => chosen.length);
    expect(chosen).to.eql(['cancel']);
  });

  it('is refused by a screen that is modal in presentation, and works once it is not', async () => {
    const { b } = await sheetOf({});
    let attempts = 0;
    b.addEventListener('didattempttodismiss', () => attempts++);
    b.isModalInPresentation = true;
    await click(b.firstElementChild);
    await pressBack();
    expect([attempts, isShown(b)]).to.eql([1, true]);
    b.isModalInPresentation = false;
    await pressBack();
    await until(() => !isShown(b));
  });

  it('still works after Escapes that the page kept to itself, which dismiss nothing', async () => {
    const { b } = await sheetOf({});
    b.addEventListener('keydown', (event) => event.stopPropagation());
    for (let count = 0; count < 3; count++) await press('Escape');
    expect(log).to.eql([]);
    await pressBack();
    await until(() => !isShown(b));
  });

  it('goes past a sheet that leaves the page in use, and a screen that has gone', async () => {
    const behind = watchBehind();
    const a = await app();
    await click($('opener'));
    await a.present(controller('gone', 'fullScreen'));
    await a.dismiss();
    const b = controller('b', 'pageSheet');
    b.sheetPresentationController.largestUndimmedDetentIdentifier = 'large';
    await a.present(b);
    log.length = 0;
    await pressBack();
    expect([behind.count, log]).to.eql([1, []]);
  });
});
