import { expect } from 'chai';
import 'uikit-elements/switch';
import {
  click,
  drag,
  fixture,
  mouse,
  pointIn,
  press,
  repeatByTouch,
  tap,
  until,
  untilStill,
} from '../../harness/index.js';
import { centreOf, entriesOf, logControlEvents, logDomEvents, partOf } from './support.js';

repeatByTouch();

function setUp(attributes = '') {
  const form = fixture(`<form style="padding: 150px"><fieldset><label><span>Wi-Fi</span>
    <ui-switch name="wifi" ${attributes}></ui-switch></label></fieldset></form>`);
  const control = form.querySelector('ui-switch');
  return {
    form,
    control,
    log: logControlEvents(control, 'valueChanged'),
    events: logDomEvents(control, 'input', 'change'),
  };
}

describe('UISwitch', () => {
  it('is reset to the `on` that a framework assigned as a property', () => {
    const form = fixture('<form><ui-switch></ui-switch></form>');
    const toggle = Object.assign(form.firstElementChild, { on: '', isOn: false });
    form.reset();
    expect(toggle.isOn).to.equal(true);
  });

  const ways = {
    'a click': (control) => click(control),
    'a tap': (control) => tap(control),
    'a click on its label': (control) => click(control.previousElementSibling),
    'a short drag': (control) => drag({ from: pointIn(control, 0.2, 0.5), by: [25, 0] }),
    'a long drag': (from) => drag({ from, by: [200, 0], with: 'touch' }),
    Space: (control) => (control.focus(), press('Space')),
  };
  for (const [name, act] of Object.entries(ways)) {
    it(`turns on once for ${name}`, async () => {
      const { control, log, events } = setUp();
      await act(control);
      await until(() => control.isOn);
      expect(await untilStill(() => centreOf(control, 'thumb'))).to.equal(35.5);
      expect([log, events, control.ariaChecked]).to.eql([
        ['valueChanged'],
        ['input', 'change'],
        'true',
      ]);
    });
  }

  it('stays as it was when the thumb is dragged across and back', async () => {
    const { control, log } = setUp();
    const pointer = mouse();
    await pointer.down(pointIn(control, 0.2, 0.5));
    await pointer.moveBy([30, 0]);
    await pointer.moveBy([-30, 0]);
    await pointer.up();
    expect([control.isOn, log]).to.eql([false, []]);
  });

  it('is mirrored from right to left', async () => {
    const { control } = setUp('dir="rtl"');
    expect(centreOf(control, 'thumb')).to.equal(35.5);
    await drag({ from: control, by: [-120, 0] });
    expect(control.isOn).to.equal(true);
  });

  it('sends nothing for code, and lets a click be refused', () => {
    const { form, control, events } = setUp();
    control.setOn(true, { animated: true });
    form.addEventListener('click', (event) => control.checked || event.preventDefault());
    control.click();
    expect([control.checked, events]).to.eql([true, []]);
    expect(() => control.setOn('maybe')).to.throw('UISwitch.setOn');
  });

  it('takes a colour for its track, and gives it back', () => {
    const { control } = setUp('on');
    const color = () => getComputedStyle(partOf(control, 'track')).backgroundColor;
    control.onTintColor = 'rgb(1, 2, 3)';
    expect([color(), `${control.onTintColor}`]).to.eql(['rgb(1, 2, 3)', 'rgb(1, 2, 3)']);
    control.onTintColor = null;
    expect(color()).to.equal('rgb(52, 199, 89)');
  });

  it('is submitted, validated, reset and disabled as a checkbox is', () => {
    const { form, control } = setUp('on required value="yes"');
    expect(entriesOf(form)).to.eql(['wifi=yes']);
    control.checked = false;
    expect([entriesOf(form), form.checkValidity(), control.validity.valueMissing]).to.eql([
      [],
      false,
      true,
    ]);
    form.reset();
    expect([control.isOn, form.checkValidity()]).to.eql([true, true]);
    form.firstElementChild.disabled = true;
    expect([entriesOf(form), control.isEnabled]).to.eql([[], false]);
  });
});
