import { expect } from 'chai';
import { UIPanGestureRecognizer } from 'uikit-elements/gestures';
import { beginAtOnce } from '@uikit-elements/gestures';
import {
  afterTest,
  click,
  devtools,
  drag,
  finger,
  fixture,
  flick,
  mouse,
  needs,
  nextFrame,
  skipIn,
  tap,
  until,
} from '../../harness/index.js';
import { ACROSS, CANCELLED, COMPLETED, SidewaysPan, box, nested, watch } from './support.js';

class CatchingPan extends UIPanGestureRecognizer {
  touchesBegan(touches, event) {
    super.touchesBegan(touches, event);
    this[beginAtOnce]();
  }
}

function countClicks(element) {
  const clicks = [];
  element.addEventListener('click', (event) => clicks.push(event.type));
  return clicks;
}

for (const device of ['mouse', 'touch']) {
  describe(`a pan by ${device}`, () => {
    const across = { ...ACROSS, with: device };
    const press = device === 'mouse' ? click : tap;

    it('drops exactly the slop, however large the first move, and starts afresh', async () => {
      const pan = watch(box());
      await drag({ from: [100, 100], by: [60, 80], steps: 1, with: device });
      expect(pan.translations[0]).to.eql([54, 72]);
      await drag(across);
      expect(pan.translations.at(-1)).to.eql([90, 0]);
      expect(pan.states).to.eql(['began', 'ended', ...COMPLETED]);
      expect(pan.recognizer.state).to.equal('possible');
    });

    it('leaves a press that moves less than the slop a click', async function () {
      // Firefox's driver makes no click of a touch that moved at all.
      if (device === 'touch') needs(this, 'nativeTouchScroll');
      const view = box();
      const [pan, clicks] = [watch(view), countClicks(view)];
      await drag({ ...across, by: [2, 0] });
      await until(() => clicks.length);
      expect(pan.states).to.eql([]);
    });

    it('is never also a click, but the next press is', async () => {
      const view = box();
      const [pan, clicks] = [watch(view), countClicks(view)];
      await drag({ ...across, by: [12, 0], steps: 1 });
      await nextFrame(2);
      expect([pan.states, clicks]).to.eql([['began', 'ended'], []]);
      await press(view);
      await until(() => clicks.length === 1);
    });

    it('can begin as the pointer lands, which is no click either', async () => {
      const view = box();
      const [pan, clicks] = [watch(view, CatchingPan), countClicks(view)];
      await press(view);
      await drag(across);
      expect(pan.states).to.eql(['began', 'ended', ...COMPLETED]);
      expect([pan.translations.at(-1), clicks]).to.eql([[100, 0], []]);
    });

    it('reports in the coordinates of a view under a rotation and a scale', async () => {
      const { outer, inner } = nested();
      outer.style.transform = 'rotate(90deg) scale(0.5)';
      const pan = watch(inner);
      const pointer = await drag({ ...across, from: [200, 200], release: false });
      await until(() => pan.translations.at(-1)?.[1] === -180);
      expect(pan.recognizer.location({ in: inner })).to.include({ x: 200, y: 0 });
      expect(pan.recognizer.translation({ in: null })).to.include({ x: 90, y: 0 });
      pan.recognizer.setTranslation([5, 0], { in: inner });
      await pointer.moveBy([0, 10]);
      await pointer.up();
      expect(pan.translations.at(-1)).to.eql([25, 0]);
    });

    it('gives the velocity of a flick in points per second, and none after a rest', async () => {
      const pan = watch(box());
      await flick({ ...across, by: [160, -80], duration: 80 });
      expect(pan.velocity.x).to.be.closeTo(2000, 20);
      expect(pan.velocity.y).to.be.closeTo(-1000, 10);
      await drag(across);
      expect(pan.velocity).to.include({ x: 0, y: 0 });
    });

    it('fails if it does not claim the direction', async () => {
      const pan = watch(box(), SidewaysPan);
      const pointer = await drag({ ...across, by: [0, 50], release: false });
      await pointer.moveBy([200, 0]);
      await pointer.up();
      expect(pan.states).to.eql([]);
    });

    it('goes on when the touched element is removed', async () => {
      const view = box('<div style="height: 300px"></div>');
      fixture('<div style="height: 2000px"></div>');
      const pan = watch(view);
      const pointer = await drag({ ...across, release: false });
      view.firstElementChild.remove();
      await pointer.moveBy([0, -80]);
      await pointer.up();
      expect([pan.states, pan.translations.at(-1), scrollY]).to.eql([COMPLETED, [90, -80], 0]);
    });

    it('goes on when its action brings the view to the front', async () => {
      const { outer, inner } = nested();
      outer.append(document.createElement('ui-view'));
      const pan = watch(inner);
      pan.recognizer.addTarget({
        action: ({ state }) => state === 'began' && outer.bringSubviewToFront(inner),
      });
      await drag(across);
      expect(pan.states).to.eql(COMPLETED);
    });

    const interruptions = {
      'it is disabled': (_view, pan) => (pan.isEnabled = false),
      'it is removed': (view, pan) => view.removeGestureRecognizer(pan),
      'its view leaves the window': (view) => view.remove(),
      'the window loses focus': () => dispatchEvent(new Event('blur')),
      'the capture is lost': (view, _pan, id) => view.releasePointerCapture(id),
    };
    for (const [name, interrupt] of Object.entries(interruptions)) {
      it(`is cancelled when ${name}, and works again afterwards`, async function () {
        if (device === 'touch' && name === 'the capture is lost') needs(this, 'trustedTouch');
        const view = box();
        const [pan, clicks, parent] = [watch(view), countClicks(view), view.parentNode];
        let id;
        view.addEventListener('pointerdown', (event) => (id = event.pointerId));
        const pointer = await drag({ ...across, release: false });
        interrupt(view, pan.recognizer, id);
        await pointer.moveBy([30, 0]);
        await pointer.up();
        expect([pan.states, clicks]).to.eql([CANCELLED, []]);

        parent.append(view);
        view.addGestureRecognizer(pan.recognizer);
        pan.recognizer.isEnabled = true;
        await drag(across);
        expect(pan.states).to.eql([...CANCELLED, ...COMPLETED]);
      });
    }
  });
}

describe('a pan and the mouse', () => {
  it('ignores the other buttons', async function () {
    skipIn(this, 'webkit', 'after a middle-button drag, its driver gives no more left drags');
    const pan = watch(box());
    const pointer = await mouse().down([100, 100], { button: 'middle' });
    await pointer.moveBy([100, 0]);
    await pointer.up();
    expect(pan.states).to.eql([]);
  });

  it('ends when let go over an iframe', async () => {
    const pan = watch(box());
    const frame = fixture('<iframe style="position: fixed; inset: 0 0 0 400px"></iframe>');
    await drag({ from: [100, 75], to: frame });
    expect(pan.states).to.eql(COMPLETED);
  });

  it('is cancelled by a move with no button down', async () => {
    const view = box();
    const pan = watch(view);
    const down = new Promise((resolve) => view.addEventListener('pointerdown', resolve));
    await drag({ ...ACROSS, release: false });
    dispatchEvent(new PointerEvent('pointermove', { pointerId: (await down).pointerId }));
    expect(pan.states).to.eql(CANCELLED);
  });

  it('selects no text, unless it failed', async () => {
    const pan = watch(box('Some words to select. '.repeat(60), 'font-size: 20px'), SidewaysPan);
    afterTest(() => getSelection().removeAllRanges());
    await drag({ from: [50, 50], by: [250, 60], steps: 12, pause: 0 });
    await nextFrame(2);
    expect([pan.states, `${getSelection()}`]).to.eql([COMPLETED, '']);
    await drag({ from: [50, 150], by: [0, 100] });
    expect(`${getSelection()}`).to.contain('words');
  });

  const picture = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>`;
  for (const [name, content] of [
    ['an image', `<img src="${picture}" width="300" height="300">`],
    ['a link', '<a href="#followed" style="display: block; height: 300px">Link</a>'],
  ]) {
    it(`starts on ${name} without dragging or following it`, async () => {
      const pan = watch(box(content), SidewaysPan);
      await drag({ ...ACROSS, steps: 50 });
      expect([pan.states, location.hash]).to.eql([COMPLETED, '']);
    });
  }

  it('measures nothing after it has begun', async () => {
    const view = box();
    const pan = watch(view);
    const pointer = await drag({ ...ACROSS, release: false });
    let reads = 0;
    view.getClientRects = () => (reads++, [{}]);
    await pointer.moveBy([100, 0]);
    await pointer.up();
    expect([pan.translations.at(-1), reads]).to.eql([[190, 0], 0]);
  });

  it('takes a pen as a pencil', async function () {
    needs(this, 'devtools');
    const pan = watch(box());
    const types = [];
    pan.recognizer.delegate = { shouldReceiveTouch: (_, touch) => types.push(touch.type) > 0 };
    for (const [type, x, buttons] of [
      ['mousePressed', 100, 1],
      ['mouseMoved', 150, 1],
      ['mouseReleased', 150, 0],
    ]) {
      const event = { type, x, y: 100, button: 'left', buttons, pointerType: 'pen' };
      await devtools('Input.dispatchMouseEvent', event);
    }
    expect([types, pan.states]).to.eql([['pencil'], ['began', 'ended']]);
  });
});

describe('a pan and fingers', () => {
  const SCROLLER =
    '<div style="height: 400px; overflow: auto"><div style="height: 2000px"></div></div>';

  it('takes the drags that it claims from a nested scroller, and leaves it the rest', async function () {
    needs(this, 'nativeTouchScroll');
    const view = box(SCROLLER);
    const [pan, scroller] = [watch(view, SidewaysPan), view.firstElementChild];
    const pointer = await drag({ from: [100, 300], by: [100, -20], with: 'touch', release: false });
    await pointer.moveBy([0, -200]);
    await pointer.up();
    expect([pan.states, scroller.scrollTop]).to.eql([COMPLETED, 0]);

    await drag({ from: [100, 300], by: [0, -200], with: 'touch' });
    await until(() => scroller.scrollTop > 100);
    expect([pan.states, pan.recognizer.state]).to.eql([COMPLETED, 'possible']);
  });

  it('is cancelled with its touch', async () => {
    const pan = watch(box());
    await (await drag({ ...ACROSS, with: 'touch', release: false })).cancel();
    expect([pan.states, pan.translations.at(-1)]).to.eql([CANCELLED, [90, 0]]);
  });

  async function twoFingers(first, second) {
    const fingers = [await finger().down([150, 200]), await finger().down([250, 200])];
    for (let step = 0; step < 4; step++) {
      await fingers[0].moveBy(first, { steps: 2 });
      await fingers[1].moveBy(second, { steps: 2 });
    }
    for (const each of fingers) await each.up();
  }

  it('leaves a pinch to the browser', async () => {
    const view = box();
    watch(view);
    const cancelled = [];
    view.addEventListener('touchmove', (event) => cancelled.push(event.defaultPrevented));
    view.style.touchAction = 'none';
    await twoFingers([-20, 0], [20, 0]);
    expect(cancelled).to.include(false).and.not.include(true);
  });

  it('waits for its minimum of fingers, and follows their middle', async function () {
    needs(this, 'nativeTouchScroll');
    const pan = watch(box());
    pan.recognizer.minimumNumberOfTouches = 2;
    await drag({ ...ACROSS, with: 'touch' });
    expect(pan.states).to.eql([]);
    await twoFingers([0, 20], [0, 40]);
    expect([pan.states, pan.translations.at(-1)]).to.eql([COMPLETED, [0, 110]]);
  });

  it('fails with more than its maximum, and ignores a late extra finger', async function () {
    needs(this, 'nativeTouchScroll');
    const pan = watch(box('', 'touch-action: none'));
    pan.recognizer.maximumNumberOfTouches = 1;
    await twoFingers([0, 20], [0, 20]);
    expect(pan.states).to.eql([]);
    const first = await drag({ ...ACROSS, with: 'touch', release: false });
    await drag({ from: [300, 300], by: [0, 50], with: 'touch' });
    await first.up();
    expect([pan.states, pan.translations.at(-1)]).to.eql([COMPLETED, [90, 0]]);
  });
});
