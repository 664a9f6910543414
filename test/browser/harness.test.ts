import { expect } from 'chai';
import fc from 'fast-check';
import {
  afterTest,
  click,
  collectGarbage,
  commitText,
  compose,
  drag,
  emulate,
  errorsOf,
  finger,
  fixture,
  flick,
  hideKeyboard,
  mouse,
  needs,
  press,
  showKeyboard,
  supports,
  tap,
  type,
  until,
  untilStill,
  warningsOf,
  wheel,
} from '../harness/index.js';

function pad() {
  return fixture(
    '<div style="width: 400px; height: 400px; touch-action: none; user-select: none"></div>',
  );
}

function scroller() {
  return fixture(
    '<div style="height: 400px; overflow: auto"><div style="height: 9000px"></div></div>',
  );
}

function record(target, ...types) {
  const events = [];
  for (const name of types) target.addEventListener(name, (event) => events.push(event));
  return events;
}

const placeOf = (event) => [event.clientX, event.clientY];

describe('harness', () => {
  it('runs property tests', () => {
    expect(fc.check(fc.property(fc.nat(), (n) => n < 10)).counterexample).to.eql([10]);
  });

  it('removes a fixture when the test ends', () => {
    afterTest(() => expect(document.querySelector('#fixture')).to.equal(null));
    expect(fixture('<style></style><p id="fixture"></p>').id).to.equal('fixture');
  });

  it('waits for a condition, and says which one timed out', async () => {
    let checks = 0;
    expect(await until(() => ++checks > 2 && checks)).to.equal(3);
    const error = await until(() => expect(1).to.equal(2), 'one is two', 0).catch((e) => e);
    expect(error.message).to.contain('one is two').and.contain('expected 1 to equal 2');
  });

  it('collects expected warnings and errors', async () => {
    expect(warningsOf(() => console.warn('a', 1))).to.eql(['a 1']);
    const error = new Error('late');
    const errors = await errorsOf(async () => {
      await Promise.resolve();
      reportError(error);
    });
    expect(errors).to.eql([error]);
  });

  describe('pointers', () => {
    for (const [device, verb] of [
      ['mouse', click],
      ['touch', tap],
    ] as const) {
      it(`clicks the centre of an element with ${device}`, async () => {
        const element = pad();
        const events = record(element, 'pointerdown', 'pointerup', 'click');
        await verb(element);
        expect(events.map((event) => event.type)).to.eql(['pointerdown', 'pointerup', 'click']);
        expect(events[0]).to.include({
          isTrusted: device === 'mouse' || supports('trustedTouch'),
          pointerType: device,
          clientX: 200,
          clientY: 200,
        });
      });

      it(`drags with ${device}`, async () => {
        const events = record(pad(), 'pointerdown', 'pointermove', 'pointerup');
        await drag({ from: [50, 60], by: { x: 200 }, with: device });
        const pressed = events.filter((event) => event.buttons === 1);
        expect(placeOf(pressed[0])).to.eql([50, 60]);
        expect(placeOf(pressed.at(-1))).to.eql([250, 60]);
        const up = events.find((event) => event.type === 'pointerup');
        expect(up.timeStamp - pressed.at(-1).timeStamp).to.be.above(100);
      });

      it(`keeps the timing of a ${device} flick while the page is slow`, async () => {
        const element = pad();
        const events = record(element, 'pointerdown', 'pointerup');
        element.addEventListener('pointermove', () => {
          for (const end = performance.now() + 50; performance.now() < end;);
        });
        await flick({ from: [50, 60], by: [200, 0], with: device, duration: 80 });
        expect(events[1].timeStamp - events[0].timeStamp).to.be.closeTo(80, 2);
      });

      it(`leaves ${device} down for the clean-up to release`, async () => {
        const element = pad();
        const ends = record(element, 'pointerup', 'pointercancel');
        const pointer = await drag({ from: element, by: [30, 0], with: device, release: false });
        expect(pointer.position).to.eql({ x: 230, y: 200 });
        expect(ends).to.have.length(0);
        afterTest(() => expect(ends).to.have.length(1));
      });
    }

    for (const turn of ['first', 'second']) {
      it(`starts the ${turn} of two like tests with a single click`, async () => {
        const events = record(pad(), 'click');
        await click([30, 30]);
        expect(events.map((event) => event.detail)).to.eql([1]);
      });
    }

    for (const turn of ['first', 'second']) {
      it(`starts the ${turn} of two tests that end in a flick with a tap that clicks`, async () => {
        const events = record(pad(), 'click');
        await tap([30, 30]);
        expect(events).to.have.length(1);
        await drag({ from: [50, 60], by: [200, 0], with: 'touch', pause: 0 });
      });
    }

    it('double-clicks', async () => {
      const events = record(pad(), 'dblclick');
      await click([70, 90], { count: 2 });
      expect(events).to.have.length(1);
    });

    it('keeps a mouse button down between calls', async () => {
      const events = record(pad(), 'pointermove');
      await mouse().down([10, 10]);
      await mouse().moveBy([20, 5]);
      expect(events.at(-1)).to.include({ buttons: 1, clientX: 30, clientY: 15 });
      await mouse().up();
      await mouse().move([50, 50]);
      expect(events.at(-1)).to.include({ buttons: 0, clientX: 50 });
    });

    it('moves and lifts two fingers apart from each other', async () => {
      const events = record(pad(), 'pointerdown', 'pointerup');
      const [first, second] = [finger(), finger()];
      await first.down([100, 100]);
      await second.down([200, 200]);
      await first.moveBy([-50, 0]);
      await first.up();
      await second.moveBy([50, 0]);
      await second.up();
      expect(events.map(placeOf)).to.eql([
        [100, 100],
        [200, 200],
        [50, 100],
        [250, 200],
      ]);
      const [a, b] = events.map((event) => event.pointerId);
      expect(a).not.to.equal(b);
      expect(events.map((event) => event.pointerId)).to.eql([a, b, a, b]);
    });

    // The next three hold WebKit's scripted touches to what the other engines do with real ones.
    it("sends a tap's events in order, and focuses what it hits", async () => {
      const input = pad().appendChild(document.createElement('input'));
      const types = 'pointerdown touchstart pointerup touchend mousedown focus mouseup click';
      const events = record(input, ...types.split(' '));
      await tap(input);
      expect(events.map((event) => event.type).join(' ')).to.equal(types);
      await tap([300, 300]);
      expect(document.activeElement).to.equal(document.body);
    });

    it('sends no click after a touch that moves far, or whose end is prevented', async () => {
      const element = pad();
      const events = record(element, 'touchend', 'click');
      await drag({ from: [50, 60], by: [200, 0], with: 'touch' });
      element.addEventListener('touchend', (event) => event.preventDefault());
      await tap(element);
      expect(events.map((event) => event.type)).to.eql(['touchend', 'touchend']);
    });

    it('keeps a finger with the element that it landed on, in a shadow root too', async () => {
      const root = pad().attachShadow({ mode: 'open' });
      root.innerHTML = '<div style="height: 100px"></div>';
      const events = record(root.firstChild, 'pointerup', 'touchend');
      await drag({ from: [50, 50], to: [50, 300], with: 'touch' });
      const [up, { changedTouches, touches }] = events;
      expect([placeOf(up), placeOf(changedTouches[0]), touches.length]).to.eql([
        [50, 300],
        [50, 300],
        0,
      ]);
    });

    it('cancels a touch', async () => {
      const events = record(pad(), 'pointerup', 'pointercancel');
      await (await finger().down([100, 100])).cancel();
      expect(events.map((event) => event.type)).to.eql(['pointercancel']);
    });

    it('scrolls natively with a drag, and flings with a flick', async function () {
      needs(this, 'nativeTouchScroll');
      const element = scroller();
      await drag({ from: [100, 350], by: [0, -200], with: 'touch' });
      expect(await untilStill(() => element.scrollTop)).to.be.within(170, 200);
      await flick({ from: [100, 350], by: [0, -200], with: 'touch' });
      await until(() => element.scrollTop > 600);
      await untilStill(() => element.scrollTop);
    });

    it('scrolls with the wheel', async () => {
      const element = scroller();
      const events = record(element, 'wheel');
      await wheel(element, { y: 120 });
      await until(() => element.scrollTop > 0 && events.length);
      expect(events[0].isTrusted).to.equal(true);
    });
  });

  describe('keys', () => {
    it('types, and presses keys and chords', async () => {
      const form = fixture('<form><input /><input /></form>');
      const [first, second] = form.querySelectorAll('input');
      await click(second);
      await type('Hi there!');
      await press('Backspace');
      expect(second.value).to.equal('Hi there');
      await press('Shift+Tab');
      await type('a');
      expect(first.value).to.equal('a');
    });

    it('composes text', async () => {
      const input = fixture<HTMLInputElement>('<input />');
      const events = record(input, 'compositionstart', 'compositionend');
      input.focus();
      await compose('に');
      expect([input.value, events.length]).to.eql(['に', 1]);
      await commitText('日');
      expect([input.value, events.length]).to.eql(['日', 2]);
    });
  });

  describe('device', () => {
    const matches = (query) => matchMedia(query).matches;

    it('shows and hides a keyboard', async () => {
      const events = record(visualViewport, 'resize');
      await showKeyboard(250);
      expect([visualViewport.height, innerHeight, events.length]).to.eql([350, 600, 1]);
      await hideKeyboard();
      expect([visualViewport.height, events.length]).to.eql([600, 2]);
    });

    it('resizes the viewport until the test ends', async () => {
      afterTest(() => expect([innerWidth, innerHeight]).to.eql([800, 600]));
      await emulate({ viewport: { width: 500, height: 700 } });
      expect([innerWidth, innerHeight]).to.eql([500, 700]);
    });

    it('emulates a phone and its settings until the test ends', async function () {
      needs(this, 'emulation');
      const probe = fixture('<div style="height: env(safe-area-inset-bottom)"></div>');
      const state = () => [
        matches('(prefers-color-scheme: dark)'),
        matches('(prefers-reduced-motion)'),
        matches('(pointer: coarse)'),
        probe.offsetHeight,
        innerWidth,
      ];
      afterTest(() => until(() => expect(state()).to.eql([false, false, false, 0, 800])));
      await emulate({
        colorScheme: 'dark',
        reducedMotion: true,
        safeArea: { bottom: 34 },
        viewport: { width: 390, height: 844, mobile: true },
      });
      expect(state()).to.eql([true, true, true, 34, 390]);
    });

    it('collects garbage', async () => {
      const reference = new WeakRef(document.createElement('div'));
      await collectGarbage();
      expect(reference.deref()).to.equal(undefined);
    });
  });
});
