import { expect } from 'chai';
import 'uikit-elements/page-view-controller';
import 'uikit-elements/slider';
import {
  click,
  drag,
  fixture,
  press,
  onlyByMouse,
  repeatByTouch,
  tap,
} from '../../harness/index.js';
import { centreOf, entriesOf, logControlEvents, logDomEvents, partOf } from './support.js';

repeatByTouch();

/** The thumb's centre runs from x = 14 to 214. */
const markup = (attributes) =>
  `<ui-slider name="level" style="width: 228px" value="50" max="100" ${attributes}></ui-slider>`;

function setUp(attributes = '') {
  const form = fixture(`<form>${markup(attributes)}</form>`);
  const slider = form.firstElementChild;
  return {
    form,
    slider,
    log: logControlEvents(slider, 'valueChanged'),
    events: logDomEvents(slider, 'input', 'change'),
  };
}

describe('UISlider', () => {
  it('follows a drag from where the thumb was gripped', async () => {
    const { slider, log, events } = setUp();
    await drag({ from: [120, 16], by: [40, 0] });
    expect(slider.value).to.be.closeTo(70, 0.01);
    expect(log.length).to.be.above(1);
    expect(events).to.eql([...log.map(() => 'input'), 'change']);
  });

  it('tells its targets only at the end unless it is continuous', async () => {
    const { slider, log } = setUp('continuous="false"');
    await drag({ from: [114, 16], by: [400, 200] });
    expect([slider.value, log]).to.eql([100, ['valueChanged']]);
  });

  it('jumps to a click on the track, but not to a finger', async () => {
    onlyByMouse('it sets the mouse against a finger');
    const { slider } = setUp('step="10"');
    await click([52, 16]);
    expect(slider.value).to.equal(20);
    await tap([200, 16]);
    expect(slider.value).to.equal(20);
  });

  it('steps by key, mirrored from right to left', async () => {
    const { slider, events } = setUp('dir="rtl" step="0.1"');
    slider.focus();
    for (const key of ['Home', 'Home', 'ArrowLeft', 'ArrowUp', 'ArrowUp']) await press(key);
    expect([slider.value, slider.ariaValueNow, events.length]).to.eql([0.3, '0.3', 8]);
    await press('End');
    expect(centreOf(slider, 'thumb')).to.equal(14);
  });

  it('holds its value within limits that never cross', () => {
    const { slider, events } = setUp('step="30"');
    slider.value = 500;
    expect(slider.value).to.equal(90);
    slider.minimumValue = 200;
    expect([slider.value, slider.maximumValue, events]).to.eql([200, 200, []]);
    expect(() => (slider.value = NaN)).to.throw(RangeError, 'UISlider.value');
  });

  it('stays where a limit has pushed it, but waits for limits that come after the value', () => {
    const { slider } = setUp();
    slider.maximumValue = 20;
    slider.maximumValue = 100;
    expect(slider.value).to.equal(20);
    slider.minimumValue = 150;
    slider.minimumValue = 0;
    expect(slider.value).to.equal(150);
    Object.assign(slider, { value: 250, min: 200, max: 300 });
    expect(slider.value).to.equal(250);
  });

  for (const [name, interrupt] of Object.entries({
    'its tracking is cancelled': (slider) => slider.cancelTracking(),
    'it is disabled': (slider) => (slider.disabled = true),
  })) {
    it(`settles on its value when ${name} in a drag`, async () => {
      const { slider, log, events } = setUp('continuous="false"');
      const held = await drag({ from: [114, 16], by: [40, 0], release: false });
      interrupt(slider);
      await held.moveBy([40, 0]);
      await held.up();
      expect([Math.round(slider.value), log, events.at(-1)]).to.eql([
        70,
        ['valueChanged'],
        'change',
      ]);
    });
  }

  it('is dragged along its own axis when it is turned upright', async () => {
    const { slider } = setUp();
    Object.assign(slider.style, { marginTop: '200px', rotate: '-90deg' });
    await drag({ from: partOf(slider, 'thumb'), by: [0, -40], with: 'touch' });
    expect(slider.value).to.be.closeTo(70, 0.5);
  });

  it('is submitted and reset', () => {
    const { form, slider } = setUp();
    slider.setValue(7, { animated: true });
    expect(entriesOf(form)).to.eql(['level=7']);
    form.reset();
    expect(entriesOf(form)).to.eql(['level=50']);
  });

  for (const pointer of ['mouse', 'touch']) {
    for (const orientation of ['horizontal', 'vertical']) {
      it(`keeps a ${pointer} drag from a ${orientation} pager`, async () => {
        const pager =
          fixture(`<ui-page-view-controller navigation-orientation="${orientation}" style="width: 240px; height: 200px">
          <div style="padding-top: 150px">${markup('')}</div><div></div></ui-page-view-controller>`);
        const slider = pager.querySelector('ui-slider');
        await drag({
          from: partOf(slider, 'thumb'),
          by: [-80, orientation === 'vertical' ? -120 : 0],
          with: pointer,
          release: false,
        });
        expect(slider.value).to.be.closeTo(10, 0.01);
        expect(pager.transitionProgress).to.equal(0);
      });
    }
  }

  it('keeps its arrow keys from a pager', async () => {
    const pager = fixture(
      `<ui-page-view-controller><div>${markup('')}</div><div></div></ui-page-view-controller>`,
    );
    const slider = pager.querySelector('ui-slider');
    slider.focus();
    await press('ArrowRight');
    expect([slider.value, pager.currentIndex, pager.transitionProgress]).to.eql([51, 0, 0]);
  });
});
