import { expect } from 'chai';
import { NotificationCenter, UIImageView, UIMenuController, UIMenuItem } from 'uikit-elements';
import {
  afterTest,
  click,
  emulate,
  fixture,
  press,
  repeatByTouch,
  until,
  warningsOf,
} from '../../harness/index.js';
import { isWithin, item, parts, settled, titles } from './support.js';

repeatByTouch();

class Photo extends UIImageView {
  get canBecomeFirstResponder() {
    return true;
  }
}
const menu = UIMenuController.shared;

function scene(frame = [200, 200, 100, 100], Class = Photo) {
  const controller = fixture(
    '<ui-view-controller style="height: 500px"><ui-view></ui-view></ui-view-controller>',
  );
  const photo = new Class({ frame });
  controller.view.addSubview(photo);
  const log = [];
  controller.deletePhoto = () => log.push('deleted');
  photo.copy = () => log.push('copied');
  menu.menuItems = [
    new UIMenuItem({ title: '<i>Delete</i>', action: 'deletePhoto' }),
    new UIMenuItem({ title: 'Nobody', action: 'missing' }),
  ];
  afterTest(() => menu.hideMenu());
  const show = () => {
    photo.becomeFirstResponder();
    menu.showMenu({ from: photo, rect: photo.bounds });
  };
  return { photo, log, show };
}

describe('the edit menu', () => {
  it('says that it needs a first responder, which a plain image view will not be', async () => {
    const { show } = scene(undefined, UIImageView);
    expect(await warningsOf(show)).to.have.length(1);
    expect(menu.isMenuVisible).to.equal(false);
  });

  it('closes when the page is resized, but not for news of an earlier resize', async () => {
    scene().show();
    dispatchEvent(new Event('resize'));
    expect(menu.isMenuVisible).to.equal(true);
    await emulate({ viewport: { width: 700, height: 500 } });
    await until(() => !menu.isMenuVisible);
  });

  it('shows above its target, keeps the first responder and sends the action up the chain', async () => {
    const { photo, log, show } = scene();
    const token = NotificationCenter.default.addObserver({
      forName: null,
      object: menu,
      using: ({ name }) => log.push(name.slice(16, 24)),
    });
    afterTest(() => NotificationCenter.default.removeObserver(token));
    show();
    await settled();
    expect(titles()).to.eql(['Copy', '<i>Delete</i>']);
    expect([menu.menuFrame.midX, menu.menuFrame.maxY]).to.eql([250, 189]);
    expect(parts('menu')[0].getBoundingClientRect().bottom).to.be.closeTo(189, 0.5);
    await click(item('<i>Delete</i>'));
    expect(log).to.eql(['WillShow', 'DidShowM', 'WillHide', 'DidHideM', 'deleted']);
    expect(photo.isFirstResponder).to.equal(true);
  });

  it('goes below a target at the top, and drops what is refused on update', async () => {
    const { photo, show } = scene([0, 0, 20, 20]);
    show();
    await settled();
    expect(isWithin(parts('menu')[0], photo.superview)).to.equal(true);
    expect(menu.menuFrame.minY).to.equal(31);
    photo.canPerformAction = (action) => action !== 'copy';
    menu.update();
    expect(titles()).to.eql(['<i>Delete</i>']);
  });

  it('works by keyboard without taking the focus', async () => {
    const { photo, log, show } = scene();
    show();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowLeft', 'Enter']) await press(key);
    expect([log, photo.isFirstResponder, menu.isMenuVisible]).to.eql([['copied'], true, false]);
  });

  it('hides on Escape, a press outside, resigning and removal', async () => {
    const { photo, log, show } = scene();
    for (const dismiss of [
      () => press('Escape'),
      () => click(photo),
      () => photo.resignFirstResponder(),
      () => photo.remove(),
    ]) {
      show();
      expect(menu.isMenuVisible).to.equal(true);
      await dismiss();
      expect([menu.isMenuVisible, titles(), log]).to.eql([false, [], []]);
    }
  });

  it('has the older calls, points its arrow as told, and posts each notification', () => {
    const { photo, log } = scene([350, 200, 100, 100]);
    for (const name of [
      'willShowMenu',
      'didShowMenu',
      'menuFrameDidChange',
      'willHideMenu',
      'didHideMenu',
    ]) {
      const observer = NotificationCenter.default.addObserver({
        forName: UIMenuController[`${name}Notification`],
        using: () => log.push(name),
      });
      afterTest(() => NotificationCenter.default.removeObserver(observer));
    }
    afterTest(() => (menu.arrowDirection = 'default'));
    photo.becomeFirstResponder();
    menu.arrowDirection = 'left';
    menu.setTargetRect(photo.bounds, { in: photo });
    menu.setMenuVisible(true);
    expect(menu.menuFrame.minX).to.be.within(450, 470);
    menu.arrowDirection = 'right';
    menu.update();
    expect(menu.menuFrame.maxX).to.be.within(330, 350);
    expect(() => menu.setMenuVisible(false, { animated: 'slowly' })).to.throw(
      TypeError,
      /animated/,
    );
    menu.setMenuVisible(false);
    expect(log.join()).to.equal(
      'willShowMenu,didShowMenu,menuFrameDidChange,willHideMenu,didHideMenu',
    );
  });

  it('refuses bad input', () => {
    expect(() => (menu.menuItems = ['Delete'])).to.throw(TypeError, /UIMenuItem/);
    expect(() => menu.showMenu({ from: document.body, rect: [0, 0, 1, 1] })).to.throw(
      TypeError,
      /from must be a UIView/,
    );
  });
});
