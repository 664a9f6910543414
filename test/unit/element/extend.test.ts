import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { GlobalRegistrator } from '@happy-dom/global-registrator';

GlobalRegistrator.register();
after(() => GlobalRegistrator.unregister());

const { extend } = await import('@uikit-elements/element');
const { UIView } = await import('uikit-elements/view');

describe('extend', () => {
  it('adds methods, accessors and statics that do not show as keys', () => {
    extend(UIView.prototype, {
      get area() {
        return this.frame.width * this.frame.height;
      },
    });
    extend(UIView, { square: (side) => new UIView({ frame: [0, 0, side, side] }) });
    assert.equal(UIView.square(3).area, 9);
    assert.ok(!Object.keys(UIView.prototype).includes('area'));
  });

  it('refuses a name that the class has or inherits, and then adds nothing', () => {
    for (const name of ['addSubview', 'frame', 'becomeFirstResponder']) {
      assert.throws(() => extend(UIView.prototype, { fresh() {}, [name]() {} }), {
        name: 'TypeError',
        message: new RegExp(`UIView already has ${name}\\.`),
      });
    }
    assert.throws(() => extend(UIView, { noIntrinsicMetric: 0 }), /already has noIntrinsicMetric/);
    assert.ok(!('fresh' in UIView.prototype));
  });

  it('survives a browser that has come to use the same name', () => {
    HTMLElement.prototype.novelty = 'theirs';
    extend(UIView.prototype, { novelty: 'ours' });
    assert.equal(new UIView().novelty, 'ours');
  });
});
