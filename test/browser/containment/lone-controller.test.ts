import { expect } from 'chai';
import { UIViewController } from 'uikit-elements/view-controller';
import { fixture } from '../../harness/index.js';

describe('a controller with no container imported', () => {
  it("tells its parent of a preferred size, the attribute's too", () => {
    const parent = new UIViewController();
    const child = new UIViewController();
    const widths = [];
    parent.preferredContentSizeDidChange = (each) => widths.push(each.preferredContentSize.width);
    parent.addChild(child);
    child.setAttribute('preferred-content-size', '100 50');
    child.preferredContentSize = [100, 50];
    child.preferredContentSize = [200, 50];
    child.preferredContentSize = null;
    expect(widths).to.eql([100, 200, 0]);
  });

  it('knows when it is moving to a parent, and from it', () => {
    const parent = fixture('<ui-view-controller><p></p></ui-view-controller>');
    const child = new UIViewController();
    parent.addChild(child);
    expect([child.isMovingToParent, child.isMovingFromParent]).to.eql([true, false]);
    child.willMoveToParent(null);
    expect([child.isMovingToParent, child.isMovingFromParent]).to.eql([false, true]);
  });
});
