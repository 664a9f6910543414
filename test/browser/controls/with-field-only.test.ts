import { expect } from 'chai';
import { UIAction, UIControl, UIView } from 'uikit-elements/text-field';
import { click, drag, fixture, repeatByTouch, type, until } from '../../harness/index.js';
import { logControlEvents } from './support.js';

repeatByTouch();

function addControl(Class = UIControl) {
  const control = new Class({ frame: [100, 100, 100, 100] });
  fixture('<ui-view style="height: 400px"></ui-view>').addSubview(control);
  return control;
}

describe('a control, with only the text field imported', () => {
  it('performs actions, and sends the touch events of a field', async () => {
    const field = fixture('<ui-text-field aria-label="Name"></ui-text-field>');
    const log = logControlEvents(field, 'touchDown', 'touchUpInside');
    const handler = ({ sender }) => log.push(sender.text);
    field.addAction(new UIAction({ handler }), { for: 'editingChanged' });
    await click(field);
    await until(() => field.isFirstResponder);
    await type('a');
    expect(log).to.eql(['touchDown', 'touchUpInside', 'a']);
  });

  it('tracks a drag that starts in a subview', async () => {
    const xs = [];
    class Pad extends UIControl {
      endTracking(touch) {
        xs.push(touch.location({ in: this }).x);
      }
    }
    const pad = addControl(Pad);
    pad.addSubview(new UIView({ frame: [0, 0, 100, 100] }));
    const log = logControlEvents(pad, 'touchDown', 'touchDragExit', 'touchUpOutside');
    await drag({ from: [150, 150], by: [150, 0] });
    expect([log, xs]).to.eql([['touchDown', 'touchDragExit', 'touchUpOutside'], [200]]);
  });

  it('counts taps', async () => {
    const log = logControlEvents(addControl(), 'touchDown', 'touchDownRepeat');
    await click([150, 150], { count: 2 });
    expect(log).to.eql(['touchDown', 'touchDown', 'touchDownRepeat']);
  });

  it('cancels its touch when it is disabled', async () => {
    const control = addControl();
    const log = logControlEvents(control, 'touchCancel', 'touchUpInside');
    control.addTarget({ action: () => (control.isEnabled = false), for: 'touchDown' });
    await click(control);
    expect(log).to.eql(['touchCancel']);
  });

  it('has its alignment and its list of recognizers', () => {
    const field = fixture(
      '<ui-text-field dir="rtl" content-horizontal-alignment="leading"></ui-text-field>',
    );
    expect(field.effectiveContentHorizontalAlignment).to.equal('right');
    expect(field.gestureRecognizers).to.eql([]);
    expect(() => field.addGestureRecognizer({})).to.throw(TypeError, 'a UIGestureRecognizer');
  });
});
