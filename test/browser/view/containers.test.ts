import { expect } from 'chai';
import { NSLayoutConstraint, UIView, UIViewController } from 'uikit-elements';
import { fixture, nextFrame, until } from '../../harness/index.js';

function loggingController(log) {
  const controller = new UIViewController();
  for (const name of ['WillAppear', 'DidAppear', 'WillDisappear', 'DidDisappear']) {
    controller[`view${name}`] = (animated) => log.push(`${name} ${animated}`);
  }
  return controller;
}

describe('a container of your own', () => {
  it('has its child told of appearing and going', async () => {
    const log = [];
    const parent = fixture('<ui-view-controller><ui-view></ui-view></ui-view-controller>');
    await nextFrame();
    const child = loggingController(log);
    parent.addChild(child);
    parent.view.addSubview(child.view);
    await until(() => log.length === 2);
    expect([child.parent === parent, child.view.superview === parent.view]).to.eql([true, true]);
    child.view.removeFromSuperview();
    child.removeFromParent();
    expect([child.parent === null, parent.childViewControllers.length]).to.eql([true, 0]);
    expect(log).to.eql([
      'WillAppear false',
      'DidAppear false',
      'WillDisappear false',
      'DidDisappear false',
    ]);
  });

  it('can make the appearance calls itself', async () => {
    class Manual extends UIViewController {
      get shouldAutomaticallyForwardAppearanceMethods() {
        return false;
      }
    }
    const log = [];
    const parent = new Manual();
    const child = loggingController(log);
    fixture(parent);
    parent.addChild(child);
    parent.view.addSubview(child.view);
    await nextFrame();
    expect(log).to.eql([]);
    child.beginAppearanceTransition(true, { animated: true });
    expect(log).to.eql(['WillAppear true']);
    child.endAppearanceTransition();
    expect(log).to.eql(['WillAppear true', 'DidAppear true']);
  });

  it('can resize a child by deactivating a constraint', () => {
    const parent = new UIView({ frame: [0, 0, 300, 300] });
    const child = new UIView();
    fixture(parent);
    child.translatesAutoresizingMaskIntoConstraints = false;
    parent.addSubview(child);
    const wide = child.widthAnchor.constraint({ equalTo: parent.widthAnchor });
    const narrow = child.widthAnchor.constraint({ equalToConstant: 100 });
    narrow.priority = 750;
    NSLayoutConstraint.activate([
      wide,
      narrow,
      child.leftAnchor.constraint({ equalTo: parent.leftAnchor }),
      child.topAnchor.constraint({ equalTo: parent.topAnchor }),
      child.heightAnchor.constraint({ equalToConstant: 10 }),
    ]);
    parent.layoutIfNeeded();
    expect(child.frame.width).to.equal(300);
    NSLayoutConstraint.deactivate([wide]);
    parent.layoutIfNeeded();
    expect([wide.isActive, child.frame.width]).to.eql([false, 100]);
  });
});
