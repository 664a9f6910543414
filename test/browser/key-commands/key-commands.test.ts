import { expect } from 'chai';
import { UIApplication, UIKeyCommand } from 'uikit-elements';
import { compose, errorsOf, fixture, press, type } from '../../harness/index.js';

function scene() {
  const controller = fixture(
    `<ui-view-controller><ui-view><ui-view id="inner"><input><ui-button>Go</ui-button></ui-view></ui-view></ui-view-controller>`,
  );
  const log = [];
  const add = (input, modifierFlags) => {
    const command = new UIKeyCommand({ input, modifierFlags, action: 'note' });
    controller.addKeyCommand(command);
    return command;
  };
  controller.note = (sender) => log.push(sender.input ?? sender);
  const [inner, input, button] = controller.querySelectorAll('#inner,input,ui-button');
  return { controller, inner, input, button, log, add };
}

describe('named actions', () => {
  it('go to the nearest responder that has the method and does not refuse', () => {
    const { inner, input, button, log } = scene();
    const send = (name) => UIApplication.shared.sendAction(name, { from: 'me' });
    inner.note = () => log.push('inner');
    input.focus();
    expect(send('note')).to.equal(true);
    inner.canPerformAction = () => false;
    send('note');
    expect(log).to.eql(['inner', 'me']);
    expect(button.target({ forAction: 'note' }).localName).to.equal('ui-view-controller');
    expect([send('missing'), send('remove'), inner.isConnected]).to.eql([false, false, true]);
  });

  it('pass by a refusing responder from a control too', () => {
    const { inner, button, log } = scene();
    Object.assign(inner, { note: () => log.push('inner'), canPerformAction: () => false });
    button.input = 'button';
    button.addTarget({ action: 'note', for: 'valueChanged' });
    button.sendActions({ for: 'valueChanged' });
    expect(log).to.eql(['button']);
  });

  it('can dismiss the keyboard', () => {
    fixture('<ui-text-field></ui-text-field>').becomeFirstResponder();
    UIApplication.shared.sendAction('resignFirstResponder');
    expect(document.activeElement.localName).to.equal('body');
  });
});

describe('key commands', () => {
  it('start at the root controller with no focus, match modifiers exactly, and can be removed', async () => {
    const { controller, log, add } = scene();
    const plain = add('j');
    add('m', 'control');
    add(UIKeyCommand.inputUpArrow);
    for (const key of ['j', 'Shift+J', 'm', 'Control+m', 'ArrowUp']) await press(key);
    controller.removeKeyCommand(plain);
    await press('j');
    expect(log).to.eql(['j', 'm', 'UIKeyInputUpArrow']);
  });

  it('prefer the nearest responder', async () => {
    const { inner, button, log, add } = scene();
    add('j');
    inner.keyCommands = [new UIKeyCommand({ input: 'j', action: () => log.push('inner') })];
    button.focus();
    await press('j');
    expect(log).to.eql(['inner']);
  });

  it('never take typing, and take editing keys only with priority', async () => {
    const { input, log, add } = scene();
    add('j').wantsPriorityOverSystemBehavior = true;
    add(UIKeyCommand.inputEscape);
    const left = add(UIKeyCommand.inputLeftArrow);
    input.focus();
    await type('jj');
    await press('ArrowLeft');
    left.wantsPriorityOverSystemBehavior = true;
    await press('ArrowLeft');
    await press('Escape');
    expect([input.value, input.selectionStart]).to.eql(['jj', 1]);
    expect(log).to.eql(['UIKeyInputLeftArrow', 'UIKeyInputEscape']);
  });

  it("leave an input method's keys alone", async () => {
    const { input, log, add } = scene();
    add(UIKeyCommand.inputEscape).wantsPriorityOverSystemBehavior = true;
    input.focus();
    await compose('ni');
    await press('Escape');
    expect(log).to.eql([]);
  });

  it('report a bad list and carry on, and refuse bad input', async () => {
    const { controller, log, add } = scene();
    add('j');
    controller.keyCommands = ['j'];
    expect(await errorsOf(() => press('j'))).not.to.have.length(0);
    expect(log).to.eql(['j']);
    expect(() => add('enter')).to.throw(TypeError, /one character/);
    expect(() => add('j', 'super')).to.throw(TypeError, /modifierFlags/);
  });

  it('leave other keys to travel as presses, which end where they began', async () => {
    const { controller, button, input, log, add } = scene();
    add('j');
    controller.pressesBegan = ([{ key, phase }]) => {
      log.push(`${phase} ${key.characters}`);
      input.focus();
    };
    controller.pressesEnded = ([{ phase }]) => log.push(phase);
    button.focus();
    await press('j');
    await press('k');
    await press('x');
    expect([...log, input.value]).to.eql(['j', 'began k', 'ended', 'x']);
  });
});
