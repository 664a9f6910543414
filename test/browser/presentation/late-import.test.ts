import { expect } from 'chai';
import 'uikit-elements/view-controller';
import { fixture, until } from '../../harness/index.js';

it('presentation can be imported after its screens exist', async () => {
  const presenter = fixture('<ui-view-controller><p>Home</p></ui-view-controller>');
  const sheet = fixture(`<ui-view-controller modal-presentation-style="pageSheet" detents="200">
    <button command="--dismiss"></button>
  </ui-view-controller>`);
  sheet.isModalInPresentation = true;
  sheet.prefersGrabberVisible = true;
  await import('uikit-elements/presentation');
  await until(() => sheet.sheetPresentationController.prefersGrabberVisible);
  expect(sheet.modalInPresentation).to.equal(true);
  presenter.show(sheet);
  await until(() => presenter.presentedViewController === sheet && !sheet.isBeingPresented);
  expect(sheet.offsetHeight).to.equal(200);
  sheet.querySelector('button').click();
  await until(() => !presenter.presentedViewController);
});
