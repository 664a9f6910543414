import { expect } from 'chai';
import { UIAction, UIAlertAction, UIAlertController, UIMenu } from 'uikit-elements';
import {
  afterTest,
  click,
  fixture,
  needs,
  press,
  pressBack,
  repeatByTouch,
  until,
} from '../../harness/index.js';
import { item, parts, settled } from './support.js';

repeatByTouch();

const $ = (id) => document.getElementById(id);
const BUTTON = '<ui-button id="more" shows-menu-as-primary-action>More</ui-button>';

async function scene(html) {
  fixture(`<div><ui-view-controller id="root">${html}</ui-view-controller></div>`);
  const [root, log] = [$('root'), []];
  afterTest(() => root.dismiss());
  await until(() => root.isViewLoaded);
  $('more').menu = new UIMenu({
    children: [new UIAction({ title: 'Rename', handler: () => log.push('Rename') })],
  });
  return { root, log };
}

describe('a menu among modal screens', () => {
  for (const tag of ['ui-navigation-controller', 'ui-tab-bar-controller']) {
    it(`shows over a written ${tag}, and is no screen of it`, async () => {
      const { root, log } = await scene(
        `Root<${tag} id="modal" modal-presentation-style="page-sheet"><section>${BUTTON}</section></${tag}>`,
      );
      await root.present($('modal'));
      await click($('more'));
      expect($('modal').children.length).to.equal(1);
      await settled();
      await click(item('Rename'));
      expect(log).to.eql(['Rename']);
    });
  }

  it("closes on Android's Back, and leaves the sheet under it for the next", async function () {
    needs(this, 'closeRequests');
    const { root } = await scene(
      `Root<ui-view-controller id="modal" modal-presentation-style="page-sheet"><p>${BUTTON}</p></ui-view-controller>`,
    );
    await root.present($('modal'));
    await click($('more'));
    await settled();
    await pressBack();
    await until(() => !parts('menu').length);
    expect([root.presentedViewController?.id, $('modal').isBeingDismissed]).to.eql([
      'modal',
      false,
    ]);
    await pressBack();
    await until(() => !root.presentedViewController);
  });

  it('gives way to an alert, after which its button has the focus', async () => {
    const { root } = await scene(`<p>${BUTTON}</p>`);
    await click($('more'));
    await settled();
    const alert = new UIAlertController({ title: 'Connection lost' });
    alert.addAction(new UIAlertAction({ title: 'OK' }));
    await root.present(alert);
    expect(parts('menu').length).to.equal(0);
    await press('Escape');
    await until(() => !alert.isConnected);
    expect(document.activeElement.id).to.equal('more');
  });
});
