import { expect } from 'chai';
import { UIAction, UIControl, UIPanGestureRecognizer } from 'uikit-elements/control';
import { click, drag, fixture, mouse, needs, repeatByTouch, until } from '../../harness/index.js';
import { logControlEvents } from './support.js';

repeatByTouch();

const EVENTS = [
  'Down',
  'DownRepeat',
  'DragInside',
  'DragOutside',
  'DragEnter',
  'DragExit',
  'UpInside',
  'UpOutside',
  'Cancel',
].map((name) => `touch${name}`);

function setUp(Class = UIControl) {
  const parent = fixture('<ui-view style="height: 2000px"></ui-view>');
  const control = new Class({ frame: [100, 200, 100, 100] });
  parent.addSubview(control);
  return { parent, control, log: logControlEvents(control, ...EVENTS) };
}

describe('control tracking', () => {
  it('counts a touch as inside for 70 points around the control', async () => {
    const { control, log } = setUp();
    const pointer = mouse();
    const flags = () => [control.isTracking, control.isTouchInside, control.isHighlighted];
    await pointer.down([150, 250]);
    await pointer.move([269, 250]);
    expect(flags()).to.eql([true, true, true]);
    await pointer.move([272, 250]);
    expect(flags()).to.eql([true, false, false]);
    await pointer.move([260, 250]);
    await pointer.up();
    expect(flags()).to.eql([false, false, false]);
    expect(log.join(' ').replaceAll('touch', '')).to.equal(
      'Down DragInside DragExit DragOutside DragEnter DragInside UpInside',
    );
  });

  it('tells of a lift outside, and of a repeated press', async () => {
    const { log } = setUp();
    await drag({ from: [150, 250], by: [200, 0] });
    expect(log.splice(0).at(-1)).to.equal('touchUpOutside');
    await click([150, 250], { count: 2 });
    expect(log).to.eql([
      'touchDown',
      'touchUpInside',
      'touchDown',
      'touchDownRepeat',
      'touchUpInside',
    ]);
  });

  it('lets a subclass follow, refuse and drop a touch', async () => {
    const calls = [];
    class Knob extends UIControl {
      beginTracking(touch) {
        return touch.location({ in: this }).x > 20;
      }
      continueTracking(touch) {
        return touch.location({ in: this }).y < 80;
      }
      endTracking(touch) {
        calls.push(touch.location({ in: this }).x);
      }
    }
    const { control, log } = setUp(Knob);
    await click([110, 250]);
    expect(log).to.eql([]);
    await drag({ from: [150, 250], by: [30, 0] });
    await drag({ from: [150, 250], by: [0, 45] });
    expect(calls).to.eql([80]);
    expect(control.isHighlighted).to.equal(false);
  });

  it('is cancelled by a recognizer that takes the touch', async () => {
    const { parent, control, log } = setUp();
    parent.addGestureRecognizer(new UIPanGestureRecognizer());
    await drag({ from: [150, 250], by: [40, 0] });
    expect(log.at(-1)).to.equal('touchCancel');
    expect(control.isHighlighted).to.equal(false);
  });

  it('is cancelled when the page scrolls', async function () {
    needs(this, 'nativeTouchScroll');
    const { log } = setUp();
    await drag({ from: [150, 250], by: [0, -60], with: 'touch' });
    await until(() => log.at(-1) === 'touchCancel');
    scrollTo(0, 0);
  });

  it('is cancelled at once when the control is disabled under a resting pointer', async () => {
    const { control, log } = setUp();
    await mouse().down(control);
    control.isEnabled = false;
    expect([control.isTracking, control.state, log]).to.eql([
      false,
      ['disabled'],
      ['touchDown', 'touchCancel'],
    ]);
  });

  it('sends nothing more once cancelTracking is called', async () => {
    const { control, log } = setUp();
    await mouse().down(control);
    control.cancelTracking();
    await mouse().up();
    expect([control.isHighlighted, log]).to.eql([false, ['touchDown']]);
  });

  for (const [name, change] of Object.entries({
    removed: (control) => control.remove(),
    disabled: (control) => (control.isEnabled = false),
  })) {
    it(`is cancelled when the control is ${name}`, async () => {
      const { control, log } = setUp();
      control.addTarget({ action: change, for: 'touchDown' });
      await click(control);
      expect(log).to.eql(['touchDown', 'touchCancel']);
    });
  }
});

describe('UIAction', () => {
  it('is performed with its sender, replaced by identifier, and removed', () => {
    const control = new UIControl();
    const log = [];
    const make = (title) =>
      new UIAction({
        title,
        identifier: 'save',
        handler: (action) => log.push([action.title, action.sender === control]),
      });
    const last = make('last');
    control.addAction(make('first'), { for: ['primaryActionTriggered', 'valueChanged'] });
    control.addAction(last, { for: 'primaryActionTriggered' });
    control.performPrimaryAction();
    expect(log).to.eql([['last', true]]);
    control.removeAction(last, { for: 'primaryActionTriggered' });
    expect(control.allControlEvents).to.eql(['valueChanged']);
    control.removeAction({ identifiedBy: 'save', for: 'allEvents' });
    expect(control.allControlEvents).to.eql([]);
  });

  it('refuses what is no action or has no handler', () => {
    expect(() => new UIAction({ title: 'x' })).to.throw('new UIAction: handler');
    expect(() => new UIControl().addAction(() => {}, { for: 'touchDown' })).to.throw('a UIAction');
  });
});
