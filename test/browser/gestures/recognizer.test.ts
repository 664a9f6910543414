import { expect } from 'chai';
import { UIApplication, UIPanGestureRecognizer, UIView } from 'uikit-elements/gestures';
import {
  afterTest,
  click,
  drag,
  errorsOf,
  mouse,
  repeatByTouch,
  touchNeeds,
  until,
} from '../../harness/index.js';
import { ACROSS, CANCELLED, COMPLETED, Lift, Undecided, box, nested, watch } from './support.js';

repeatByTouch();

function rivals(Outer) {
  const { outer, inner } = nested();
  return { outer: watch(outer, Outer), inner: watch(inner) };
}

describe('UIGestureRecognizer', () => {
  it('tells a subclass of each touch, then resets it', async () => {
    const { outer, inner } = nested();
    const log = [];
    const recognizer = new Lift({ action: (_, event) => log.push(event.type) });
    recognizer.reset = () => log.push('reset');
    recognizer.touchesBegan = recognizer.touchesMoved = ([touch], event) =>
      log.push([touch.phase, touch.view === inner, touch.type, event.allTouches.has(touch)]);
    outer.addGestureRecognizer(recognizer);
    const { touchType } = await drag({ ...ACROSS, steps: 1 });
    expect(log).to.eql([
      ['began', true, touchType, true],
      ['moved', true, touchType, true],
      'pointerup',
      'reset',
    ]);
  });

  it('lets the deeper of two recognizers win', async () => {
    const { outer, inner } = rivals();
    await drag(ACROSS);
    expect([inner.states, outer.states]).to.eql([COMPLETED, []]);
  });

  const ways = {
    'one delegate allows it': { delegate: { shouldRecognizeSimultaneouslyWith: () => true } },
    'the later cannot be prevented': { canBePrevented: () => false, canPrevent: () => false },
  };
  for (const [name, members] of Object.entries(ways)) {
    it(`recognizes two at once if ${name}`, async () => {
      const { outer, inner } = rivals();
      Object.assign(outer.recognizer, members);
      await drag(ACROSS);
      expect([inner.states, outer.states]).to.eql([COMPLETED, COMPLETED]);
    });
  }

  const refusals = {
    gestureRecognizerShouldBegin: (pan) =>
      (pan.delegate = { gestureRecognizerShouldBegin: () => false }),
    shouldReceiveTouch: (pan) => (pan.delegate = { shouldReceiveTouch: () => false }),
    shouldReceiveEvent: (pan) => (pan.delegate = { shouldReceiveEvent: () => false }),
    'its view': (pan) => (pan.view.gestureRecognizerShouldBegin = (asking) => asking !== pan),
    isEnabled: (pan) => (pan.isEnabled = false),
    'require({ toFail })': (pan, other) => pan.require({ toFail: other }),
    shouldRequireFailureOf: (pan) => (pan.delegate = { shouldRequireFailureOf: () => true }),
    shouldBeRequiredToFailBy: (_, other) =>
      (other.delegate = { shouldBeRequiredToFailBy: () => true }),
  };
  for (const [name, refuse] of Object.entries(refusals)) {
    it(`passes the gesture outwards when held back by ${name}`, async () => {
      const { outer, inner } = rivals();
      refuse(inner.recognizer, outer.recognizer);
      await drag(ACROSS);
      expect([inner.states, outer.states]).to.eql([[], COMPLETED]);
    });
  }

  it('begins, and ends, once the recognizer that it waited for fails', async () => {
    const { outer, inner } = rivals(Undecided);
    inner.recognizer.require({ toFail: outer.recognizer });
    await drag(ACROSS);
    expect([inner.states, inner.recognizer.state]).to.eql([[], 'possible']);
    outer.recognizer.state = 'failed';
    expect(inner.states).to.eql(['began', 'ended']);
    expect([inner.translations.at(-1), outer.states]).to.eql([[90, 0], []]);
    await until(() => outer.recognizer.state === 'possible');
  });

  for (const [name, ask] of Object.entries({
    shouldRequireFailure: (lift, other) => (lift.shouldRequireFailure = (each) => each === other),
    shouldBeRequiredToFail: (lift, other) =>
      (other.shouldBeRequiredToFail = (each) => each === lift),
  })) {
    it(`waits for another if an override of ${name} says so`, async () => {
      const view = box();
      const [lift, other] = [watch(view, Lift), watch(view, Undecided).recognizer];
      ask(lift.recognizer, other);
      await click([50, 50]);
      expect(lift.states).to.eql([]);
      other.state = 'failed';
      expect(lift.states).to.eql(['ended']);
    });
  }

  it('takes no touch that an override of shouldReceive refuses', async () => {
    let answer = false;
    const { states } = watch(box(), Lift, { shouldReceive: () => answer });
    await click([50, 50]);
    expect(states).to.eql([]);
    answer = true;
    await click([50, 50]);
    expect(states).to.eql(['ended']);
  });

  it('tells a subclass where a touch was before, and that it was cancelled', async () => {
    const view = box('', 'margin-left: 30px');
    const heard = [];
    watch(view, Undecided, {
      touchesMoved: ([touch]) => heard.push(touch.previousLocation({ in: view }).x),
      touchesCancelled: ([touch]) => heard.push(touch.phase),
    });
    await mouse().down([100, 100]);
    await mouse().move([140, 100], { steps: 1 });
    window.dispatchEvent(new Event('blur'));
    expect(heard).to.eql([70, 'cancelled']);
  });

  it('is shut out by an ancestor without user interaction', async () => {
    const { outer, inner } = nested();
    const pan = watch(inner);
    outer.isUserInteractionEnabled = false;
    inner.style.pointerEvents = 'auto';
    await drag(ACROSS);
    expect(pan.states).to.eql([]);
  });

  it("works on the document's window", async () => {
    const { keyWindow } = UIApplication.shared;
    box();
    const pan = watch(keyWindow);
    afterTest(() => keyWindow.removeGestureRecognizer(pan.recognizer));
    await drag(ACROSS);
    expect(pan.states).to.eql(COMPLETED);
  });

  it('works in a closed shadow root inside a view with recognizers', async function () {
    touchNeeds(this, 'trustedTouch');
    const outer = box('<div></div>');
    const inner = new UIView({ frame: [0, 0, 300, 300] });
    outer.firstElementChild.attachShadow({ mode: 'closed' }).append(inner);
    const [, lift] = [watch(outer), watch(inner, Lift)];
    await click(inner);
    expect(lift.states).to.eql(['ended']);
  });

  it('can be cancelled from its own action by switching it off and on', async () => {
    const pan = watch(box());
    pan.recognizer.addTarget({
      action(sender) {
        if (sender.state !== 'changed') return;
        sender.isEnabled = false;
        sender.isEnabled = true;
      },
    });
    await drag(ACROSS);
    await drag(ACROSS);
    expect(pan.states).to.eql([...CANCELLED, ...CANCELLED]);
  });

  it('sends a named action up the responder chain', async () => {
    const { outer, inner } = nested();
    const senders = [];
    outer.didLift = (sender) => senders.push(sender);
    inner.addGestureRecognizer(new Lift({ action: 'didLift' }));
    await click(inner);
    expect(senders).to.have.members(inner.gestureRecognizers).and.have.length(1);
  });

  it('reports a delegate that throws, and carries on', async () => {
    const pan = watch(box());
    pan.recognizer.delegate = {
      gestureRecognizerShouldBegin() {
        throw new Error('Broken');
      },
    };
    expect(await errorsOf(() => drag(ACROSS))).to.have.length(1);
    expect(pan.states).to.eql(COMPLETED);
  });

  it('belongs to one view at a time', () => {
    const { outer, inner } = nested();
    const { recognizer } = watch(outer);
    inner.addGestureRecognizer(recognizer);
    inner.addGestureRecognizer(recognizer);
    expect([outer.gestureRecognizers.length, inner.gestureRecognizers.length]).to.eql([0, 1]);
    expect(recognizer.view).to.equal(inner);
  });

  it('has a blocking touch listener only while a recognizer may claim a drag', () => {
    const view = box();
    const types = new Set();
    view.addEventListener = (type, _, { signal }) => {
      types.add(type);
      signal.addEventListener('abort', () => types.delete(type));
    };
    watch(view, Lift);
    expect([...types]).to.eql(['pointerdown']);
    const { recognizer } = watch(view);
    expect([...types]).to.eql(['pointerdown', 'touchmove']);
    recognizer.isEnabled = false;
    expect([...types]).to.eql(['pointerdown']);
  });

  it('refuses bad arguments, naming the call', () => {
    const pan = new UIPanGestureRecognizer();
    expect(() => new UIPanGestureRecognizer({ action: 5 })).to.throw(TypeError, 'action must be');
    expect(() => box().addGestureRecognizer({})).to.throw(TypeError, 'addGestureRecognizer');
    expect(() => pan.translation(box())).to.throw(TypeError, '{ in }');
    expect(() => pan.require({ toFail: null })).to.throw(TypeError, 'require: toFail');
    expect(() => (pan.state = 'done')).to.throw(TypeError, 'state must be');
    expect(() => (pan.minimumNumberOfTouches = 0)).to.throw(RangeError, '1 or more');
  });
});
