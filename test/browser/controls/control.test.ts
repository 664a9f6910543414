import { expect } from 'chai';
import { UIControl, UIView } from 'uikit-elements/page-control';
import { errorsOf } from '../../harness/index.js';

describe('UIControl', () => {
  it('lists its states', () => {
    const control = new UIControl();
    expect(control.state).to.eql([]);
    Object.assign(control, { isEnabled: false, isSelected: true, isHighlighted: true });
    expect(control.state).to.eql(['highlighted', 'disabled', 'selected']);
  });

  it('calls an action once for its events, until it is removed', () => {
    const control = new UIControl();
    const senders = [];
    const action = (sender) => senders.push(sender === control);
    control.addTarget({ action, for: ['valueChanged', 'allEditingEvents'] });
    control.addTarget({ action, for: 'valueChanged' });
    control.sendActions({ for: ['valueChanged', 'touchDown'] });
    expect(senders).to.eql([true]);
    control.removeTarget({ action, for: ['valueChanged', 'editingDidEnd'] });
    expect(control.allControlEvents).to.eql([
      'editingDidBegin',
      'editingChanged',
      'editingDidEndOnExit',
    ]);
    control.removeTarget();
    control.sendActions({ for: 'allEvents' });
    expect(senders).to.eql([true]);
  });

  it('sends a name to its target or, with none, up the responder chain', () => {
    const [control, parent] = [new UIControl(), new UIView()];
    const log = [];
    function save() {
      log.push(this === parent ? 'parent' : this.name);
    }
    parent.save = save;
    parent.addSubview(control);
    control.addTarget({ target: { name: 'target', save }, action: 'save', for: 'valueChanged' });
    control.addTarget({ action: 'save', for: 'valueChanged' });
    control.sendActions({ for: 'valueChanged' });
    expect(log).to.eql(['target', 'parent']);
  });

  it('reports an action that throws, and calls the rest', async () => {
    const control = new UIControl();
    control.addTarget({ action: () => JSON.parse('{'), for: 'valueChanged' });
    control.addTarget({ action: () => (control.tag = 1), for: 'valueChanged' });
    expect(await errorsOf(() => control.sendActions({ for: 'valueChanged' }))).to.have.length(1);
    expect(control.tag).to.equal(1);
  });

  it('refuses an unknown event or method, and changes nothing', () => {
    const control = new UIControl();
    const adding = (options) => () => control.addTarget(options);
    expect(adding({ action() {}, for: ['valueChanged', 'click'] })).to.throw('addTarget: for');
    expect(adding({ target: {}, action: 'save', for: 'touchDown' })).to.throw('addTarget: action');
    expect(control.allControlEvents).to.eql([]);
  });
});
