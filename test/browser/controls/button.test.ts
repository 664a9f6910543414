import { expect } from 'chai';
import {
  UIAction,
  UIButton,
  UIGestureRecognizer,
  UITapGestureRecognizer,
} from 'uikit-elements/button';
import {
  click,
  drag,
  finger,
  fixture,
  mouse,
  press,
  repeatByTouch,
  tap,
  until,
  untilStill,
  warningsOf,
} from '../../harness/index.js';
import { logControlEvents, logDomEvents, partOf } from './support.js';

repeatByTouch();

function setUp(attributes = '') {
  const parent = fixture(
    `<ui-view style="padding: 100px"><ui-button ${attributes}>Save</ui-button></ui-view>`,
  );
  const button = parent.firstElementChild;
  return {
    parent,
    button,
    log: logControlEvents(button, 'touchUpInside', 'primaryActionTriggered'),
    clicks: logDomEvents(button, 'click'),
  };
}

describe('UIButton', () => {
  it('is made with a type, which is not its type in a form', () => {
    const [system, custom] = ['system', 'custom'].map((type) => fixture(new UIButton({ type })));
    expect([system.buttonType, custom.buttonType]).to.eql(['system', 'custom']);
    expect([new UIButton().buttonType, system.type]).to.eql(['system', 'button']);
    expect(getComputedStyle(system).color).to.equal('rgb(0, 98, 204)');
    expect(getComputedStyle(custom).color).to.equal('rgb(255, 255, 255)');
    expect(() => new UIButton({ type: 'submit' })).to.throw(TypeError, /system, custom/);
  });

  const ways = {
    'a click': (button) => click(button),
    'a tap': (button) => tap(button),
    'a finger that wanders a little': (from) => drag({ from, by: [6, 0], with: 'touch' }),
    'a finger that rests': async (button) => {
      const pointer = finger();
      await pointer.down(button);
      await pointer.hold(400);
      await pointer.up();
    },
    'a release just outside': (from) => drag({ from, by: [0, 50] }),
    Enter: (button) => (button.focus(), press('Enter')),
    Space: (button) => (button.focus(), press('Space')),
    performPrimaryAction: (button) => button.performPrimaryAction(),
  };
  for (const [name, act] of Object.entries(ways)) {
    it(`acts once for ${name}`, async () => {
      const { button, log, clicks } = setUp();
      await act(button);
      await until(() => log.length > 1);
      await press('Shift');
      expect(log).to.eql(['touchUpInside', 'primaryActionTriggered']);
      expect(clicks).to.eql(['click']);
      expect(button.isHighlighted).to.equal(false);
    });
  }

  it('does nothing for a release far away, or while disabled', async () => {
    const { button, log } = setUp();
    await drag({ from: button, by: [0, 200] });
    button.isEnabled = false;
    await click(button);
    button.click();
    button.focus();
    expect([log, button.isFirstResponder]).to.eql([[], false]);
  });

  it('keeps a tap from a recognizer around it, but yields to one of its own', async () => {
    const { parent, button, log } = setUp();
    const recognizer = new UITapGestureRecognizer({ action: () => log.push('tap') });
    button.setTitle('Set', { for: 'normal' });
    parent.addGestureRecognizer(recognizer);
    await click(button);
    expect(log.splice(0)).to.eql(['touchUpInside', 'primaryActionTriggered']);
    button.addGestureRecognizer(recognizer);
    await click(button);
    expect(log).to.eql(['tap']);
  });

  for (const [name, prepare] of Object.entries({
    'beginTracking refuses': (button) => (button.beginTracking = () => false),
    'continueTracking drops': (button) => (button.continueTracking = () => false),
    'cancelTracking lets go of': (button) =>
      button.addTarget({ action: () => button.cancelTracking(), for: 'touchDown' }),
  })) {
    it(`does nothing for a touch that ${name}`, async () => {
      const { button, log, clicks } = setUp();
      prepare(button);
      await drag({ from: button, by: [2, 0], pause: 0 });
      expect([log, clicks, button.isHighlighted]).to.eql([[], [], false]);
      button.click();
      expect(clicks).to.eql(['click']);
    });
  }

  it('acts once for a touch whose end a recognizer held back', async () => {
    const { parent, button, log, clicks } = setUp();
    const recognizer = new UIGestureRecognizer();
    parent.addGestureRecognizer(recognizer);
    await drag({ from: button, by: [5, 0], with: 'touch', duration: 32, pause: 0 });
    await press('Shift');
    recognizer.state = 'failed';
    expect([log.sort(), clicks]).to.eql([['primaryActionTriggered', 'touchUpInside'], ['click']]);
  });

  it('acts once for a press in an area that pointInside adds', async () => {
    const { button, log, clicks } = setUp();
    button.pointInside = (point) => button.bounds.insetBy({ dx: -30, dy: -30 }).contains(point);
    await click([80, 110]);
    expect([log, clicks]).to.eql([['touchUpInside', 'primaryActionTriggered'], ['click']]);
    await tap([80, 110]);
    await until(() => clicks.length > 1);
    expect([log.length, clicks.length]).to.eql([4, 2]);
  });

  for (const [name, interrupt] of Object.entries({
    disabled: (button) => (button.isEnabled = false),
    removed: (button) => button.remove(),
  })) {
    it(`lets go of Space when it is ${name}`, () => {
      const { parent, button, clicks } = setUp();
      // The harness cannot hold a key down.
      const space = (type) => button.dispatchEvent(new KeyboardEvent(type, { key: ' ' }));
      space('keydown');
      expect(button.isHighlighted).to.equal(true);
      interrupt(button);
      expect(button.isHighlighted).to.equal(false);
      parent.append(Object.assign(button, { isEnabled: true }));
      space('keyup');
      expect(clicks).to.eql([]);
    });
  }

  it('does nothing for a press during which it was disabled', async () => {
    const { button, log } = setUp();
    await mouse().down(button);
    button.isEnabled = false;
    button.isEnabled = true;
    await mouse().up();
    expect(log).to.eql([]);
  });

  it('shows an assigned title in place of children that come later', async () => {
    const button = fixture('<ui-button></ui-button>');
    button.setTitle('Set', { for: 'normal' });
    const size = () => [button.offsetWidth, button.offsetHeight];
    const before = size();
    button.append('A longer title');
    await until(() => expect(size()).to.eql(before));
  });

  it('reads back the title of each state', () => {
    const { button } = setUp();
    button.setTitle('Both', { for: ['selected', 'highlighted'] });
    const states = ['normal', 'selected', ['highlighted', 'selected']];
    expect(states.map((state) => button.buttonTitle({ for: state }))).to.eql([
      'Save',
      'Save',
      'Both',
    ]);
  });

  it('shows its role', () => {
    const { button } = setUp();
    button.buttonRole = 'destructive';
    expect(getComputedStyle(button).color).to.equal('rgb(197, 0, 19)');
    button.buttonRole = 'primary';
    expect(getComputedStyle(button).fontWeight).to.equal('600');
  });

  it('updates its configuration once for several requests', async () => {
    const { button } = setUp();
    let updates = 0;
    button.configurationUpdateHandler = () => updates++;
    await until(() => updates);
    button.setNeedsUpdateConfiguration();
    button.setNeedsUpdateConfiguration();
    expect(await untilStill(() => updates)).to.equal(2);
  });

  it('puts its content in a corner', () => {
    const { button } = setUp('style="width: 200px; height: 100px"');
    button.contentHorizontalAlignment = 'right';
    button.contentVerticalAlignment = 'bottom';
    const { right, bottom } = partOf(button, 'content').getBoundingClientRect();
    expect([right, bottom].map(Math.round)).to.eql([300, 200]);
  });

  it('shows the title and colour of its state, and toggles', async () => {
    const { button } = setUp('changes-selection-as-primary-action');
    button.setTitle('<b>Saved</b>', { for: 'selected' });
    button.setTitleColor('rgb(1, 2, 3)', { for: 'selected' });
    expect([button.currentTitle, button.titleLabel.text, button.ariaPressed]).to.eql([
      'Save',
      'Save',
      'false',
    ]);
    await click(button);
    expect([button.titleLabel.text, button.ariaPressed]).to.eql(['<b>Saved</b>', 'true']);
    expect(getComputedStyle(button.titleLabel).color).to.equal('rgb(1, 2, 3)');
    expect(button.titleLabel.superview === button).to.equal(true);
    expect(() => button.setTitle('x', { for: 'hover' })).to.throw('UIButton.setTitle: for');
  });

  it('gives the font of titleLabel to a title from its children', () => {
    const { button } = setUp();
    const { width } = button.intrinsicContentSize;
    button.titleLabel.font = '40px sans-serif';
    expect(button.intrinsicContentSize.width).to.be.above(2 * width - 10);
  });

  it('copies its configuration, and follows changes to the copy', () => {
    const configuration = UIButton.Configuration.filled();
    const primaryAction = new UIAction({ title: 'Go', handler: ({ sender }) => (sender.tag = 1) });
    const button = new UIButton({ configuration, primaryAction });
    configuration.buttonSize = 'small';
    expect(button.intrinsicContentSize.height).to.equal(34);
    fixture(button).configuration.buttonSize = 'large';
    button.click();
    expect([button.offsetHeight, button.currentTitle, button.tag]).to.eql([50, 'Go', 1]);
  });

  it('reads a configuration from words, and warns of others', async () => {
    const { button } = setUp('configuration="tinted small capsule"');
    expect(button.configuration).to.include({ buttonSize: 'small', cornerStyle: 'capsule' });
    expect(await warningsOf(() => button.setAttribute('configuration', 'shiny'))).to.have.length(1);
  });

  it('has its configuration updated for a new state', async () => {
    const { button } = setUp('configuration="gray"');
    button.configurationUpdateHandler = ({ configuration, isEnabled }) =>
      (configuration.title = isEnabled ? 'Send' : 'Sending');
    await until(() => button.currentTitle === 'Send');
    button.isEnabled = false;
    await until(() => button.currentTitle === 'Sending');
  });

  it('aligns its content', () => {
    const { button } = setUp(
      'dir="rtl" style="width: 200px" content-horizontal-alignment="leading"',
    );
    expect(button.effectiveContentHorizontalAlignment).to.equal('right');
    expect(partOf(button, 'content').getBoundingClientRect().right).to.be.closeTo(300, 0.01);
  });

  it('submits and resets a form as a native button does', async () => {
    const form = fixture(`<form><input name="a" required /><input name="b" />
      <ui-button>Plain</ui-button><ui-button type="submit" name="go" value="1">Go</ui-button>
      <ui-button type="reset">Reset</ui-button></form>`);
    const [plain, submit, reset] = form.querySelectorAll('ui-button');
    const sent = [];
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push(`${new URLSearchParams(new FormData(form, event.submitter))}`);
    });
    submit.click();
    form.a.value = 'x';
    plain.click();
    form.addEventListener('click', (event) => event.preventDefault(), { once: true });
    submit.click();
    expect(sent).to.eql([]);
    submit.click();
    form.b.focus();
    await press('Enter');
    expect(sent).to.eql(['a=x&b=&go=1', 'a=x&b=&go=1']);
    reset.click();
    expect(form.a.value).to.equal('');
  });
});
