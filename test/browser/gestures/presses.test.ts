import { expect } from 'chai';
import {
  UIHoverGestureRecognizer,
  UILongPressGestureRecognizer as LongPress,
  UITapGestureRecognizer as Tap,
} from 'uikit-elements/gestures';
import 'uikit-elements/text-field';
import 'uikit-elements/text-view';
import {
  afterTest,
  click,
  drag,
  finger,
  mouse,
  needs,
  onlyByMouse,
  repeatByTouch,
  tap,
  until,
} from '../../harness/index.js';
import {
  ACROSS,
  COMPLETED,
  SCROLL_DOWN,
  box,
  boxInLongPage,
  twoFingers,
  watch,
} from './support.js';

repeatByTouch();

/** Holds back the timer that ends a run of taps, which a slow machine would let win. */
function holdTapTimers() {
  const real = window.setTimeout;
  window.setTimeout = (task, delay, ...rest) => real(task, delay === 350 ? 20_000 : delay, ...rest);
  afterTest(() => (window.setTimeout = real));
}

function tapsOn(view, counts) {
  const heard = [];
  const recognizers = counts.map((count) => {
    const recognizer = new Tap({ action: () => heard.push(count) });
    recognizer.numberOfTapsRequired = count;
    view.addGestureRecognizer(recognizer);
    return recognizer;
  });
  return { heard, recognizers };
}

describe('a tap recognizer', () => {
  for (const tag of ['ui-text-field', 'ui-text-view', 'input', 'textarea']) {
    it(`leaves a single tap to an editable ${tag}, so that it can end editing elsewhere`, async () => {
      const view = box(`<${tag} style="padding: 20px"></${tag}>`);
      const field = view.firstElementChild;
      view.addGestureRecognizer(new Tap({ target: view, action: 'endEditing' }));
      for (const place of [[10, 10], field]) {
        await click(place);
        expect(field.contains(document.activeElement)).to.equal(true);
      }
      field.toggleAttribute('readonly');
      await click(field);
      await until(() => !field.contains(document.activeElement));
    });
  }

  it('says where the tap was, and takes no drag for one', async () => {
    const view = box('', 'margin-left: 30px');
    const places = [];
    view.addGestureRecognizer(
      new Tap({ action: (sender) => places.push(sender.location({ in: view }).x) }),
    );
    await drag(ACROSS);
    await click([80, 50]);
    expect(places).to.eql([50]);
  });

  it('lets the page scroll', async function () {
    needs(this, 'nativeTouchScroll');
    const { states } = watch(boxInLongPage(), Tap);
    await drag(SCROLL_DOWN);
    await until(() => scrollY > 100);
    expect(states).to.eql([]);
  });

  for (const counts of [
    [1, 2],
    [2, 1],
  ]) {
    it(`hears a single and then a double tap, added as ${counts}`, async function () {
      needs(this, 'timestamps');
      holdTapTimers();
      const { heard } = tapsOn(box(), counts);
      await click([50, 50], { count: 2 });
      expect(heard).to.eql([1, 2]);
    });
  }

  it('gives way to a double tap that it requires to fail', async function () {
    needs(this, 'timestamps');
    holdTapTimers();
    const { heard, recognizers } = tapsOn(box(), [1, 2]);
    recognizers[0].require({ toFail: recognizers[1] });
    await tap([50, 50], { count: 2 });
    expect(heard).to.eql([2]);
  });

  it('loses neither of two taps that are far apart', async () => {
    const { heard, recognizers } = tapsOn(box(), [1, 2]);
    recognizers[0].require({ toFail: recognizers[1] });
    await click([50, 50]);
    await click([300, 300]);
    await until(() => heard.length === 2);
    expect(heard).to.eql([1, 1]);
  });

  it('counts fingers, and locates each', async () => {
    const view = box();
    const { recognizer, states } = watch(view, Tap, { numberOfTouchesRequired: 2 });
    let places;
    recognizer.addTarget({
      action: () =>
        (places = [0, 1, undefined].map((ofTouch) => recognizer.location({ ofTouch, in: view }).x)),
    });
    await tap([50, 50]);
    expect(states).to.eql([]);
    for (const each of await twoFingers([100, 100], [200, 100])) await each.up();
    expect(places).to.eql([100, 200, 150]);
    expect(() => recognizer.location({ ofTouch: 0, in: view })).to.throw(RangeError, 'ofTouch');
  });

  it('takes only the allowed kinds of touch', async () => {
    onlyByMouse('it sets the mouse against a finger');
    const { states } = watch(box(), Tap, { allowedTouchTypes: ['direct'] });
    await click([50, 50]);
    expect(states).to.eql([]);
    await tap([50, 50]);
    expect(states).to.eql(['ended']);
  });
});

describe('a long press recognizer', () => {
  it('begins when the time is up, and follows the drag', async () => {
    const { states } = watch(box(), LongPress);
    await mouse().down([100, 100]);
    await until(() => states.length);
    await mouse().moveBy([100, 0]);
    await mouse().up();
    expect(states).to.eql(COMPLETED);
  });

  it('keeps the finger from scrolling and from a context menu once it has begun', async () => {
    const view = boxInLongPage();
    const { states } = watch(view, LongPress, { minimumPressDuration: 0.05 });
    const allowsMenu = () => view.dispatchEvent(new Event('contextmenu', { cancelable: true }));
    const pointer = finger();
    await pointer.down([200, 350]);
    await until(() => states.length);
    expect(allowsMenu()).to.equal(false);
    await pointer.moveBy([0, -200]);
    await pointer.up();
    expect([states, scrollY, allowsMenu()]).to.eql([COMPLETED, 0, true]);
  });

  it('lets the page scroll until then', async function () {
    needs(this, 'nativeTouchScroll');
    const { states } = watch(boxInLongPage(), LongPress, { minimumPressDuration: 60 });
    await drag(SCROLL_DOWN);
    await until(() => scrollY > 100);
    expect(states).to.eql([]);
  });

  it('fails when the pointer wanders', async () => {
    const { recognizer } = watch(box(), LongPress, { minimumPressDuration: 60 });
    await drag({ from: [100, 100], by: [10, 0], release: false });
    expect(recognizer.state).to.equal('possible');
    await mouse().moveBy([2, 0]);
    expect(recognizer.state).to.equal('failed');
  });

  it('lets the pointer wander as far as allowableMovement', async () => {
    const { recognizer } = watch(box(), LongPress, {
      minimumPressDuration: 60,
      allowableMovement: 50,
    });
    await drag({ from: [100, 100], by: [50, 0], release: false });
    expect(recognizer.state).to.equal('possible');
    await mouse().moveBy([2, 0]);
    expect(recognizer.state).to.equal('failed');
    expect(() => (recognizer.allowableMovement = -1)).to.throw(RangeError, 'allowableMovement');
  });

  it('can need a tap first', async function () {
    needs(this, 'timestamps');
    const { states } = watch(box(), LongPress, {
      minimumPressDuration: 0,
      numberOfTapsRequired: 1,
    });
    await click([50, 50]);
    expect(states).to.eql([]);
    await click([200, 200], { count: 2 });
    expect(states).to.eql(['began', 'ended']);
  });
});

describe('a hover recognizer', () => {
  it('follows the mouse across its view, undisturbed by a tap', async () => {
    await mouse().move([600, 500]);
    const view = box();
    const { states, recognizer } = watch(view, UIHoverGestureRecognizer);
    const taps = watch(view, Tap);
    await mouse().move([100, 100]);
    await click([120, 100]);
    expect(recognizer.location({ in: view }).x).to.equal(120);
    await mouse().move([600, 500]);
    expect([states, taps.states]).to.eql([COMPLETED, ['ended']]);
    view.removeGestureRecognizer(recognizer);
    await mouse().move([100, 100]);
    expect(states).to.eql(COMPLETED);
  });
});
