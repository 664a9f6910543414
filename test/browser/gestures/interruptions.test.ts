import { expect } from 'chai';
import {
  UIHoverGestureRecognizer as Hover,
  UILongPressGestureRecognizer as LongPress,
  UIPinchGestureRecognizer as Pinch,
  UIRotationGestureRecognizer as Rotation,
  UIScreenEdgePanGestureRecognizer as EdgePan,
} from 'uikit-elements/gestures';
import { errorsOf, finger, mouse, repeatByTouch, until } from '../../harness/index.js';
import { CANCELLED, COMPLETED, box, twoFingers, watch } from './support.js';

repeatByTouch();

async function byTwoFingers(to) {
  const [still, moving] = await twoFingers([100, 200], [200, 200]);
  await moving.move(to);
  return { pointer: moving, finish: () => moving.up().then(() => still.up()) };
}

/** Each starts a gesture, and leaves it in the changed state. */
const gestures = [
  [Pinch, {}, () => byTwoFingers([300, 200])],
  [Rotation, {}, () => byTwoFingers([180, 280])],
  [
    EdgePan,
    { edges: 'left' },
    async () => {
      const pointer = await finger().down([5, 200]);
      await pointer.moveBy([80, 0]);
      return { pointer, finish: () => pointer.up() };
    },
  ],
  [
    LongPress,
    { minimumPressDuration: 0 },
    async () => {
      const pointer = await mouse().down([100, 200]);
      await pointer.moveBy([40, 0]);
      return { pointer, finish: () => pointer.up() };
    },
  ],
  [
    Hover,
    {},
    async () => {
      const pointer = await mouse().move([100, 200]);
      await pointer.moveBy([40, 0]);
      return { pointer, finish: () => pointer.move([600, 500]) };
    },
  ],
];

const interruptions = {
  'it is disabled': (recognizer) => {
    recognizer.isEnabled = false;
    return () => (recognizer.isEnabled = true);
  },
  'it is removed': (recognizer, view) => {
    view.removeGestureRecognizer(recognizer);
    return () => view.addGestureRecognizer(recognizer);
  },
  'its view is removed': (_, view) => {
    const { parentNode } = view;
    view.remove();
    return () => parentNode.append(view);
  },
};

for (const [Class, properties, start] of gestures) {
  describe(Class.name, () => {
    beforeEach(() => mouse().move([600, 500]));

    for (const [name, interrupt] of Object.entries(interruptions)) {
      it(`is cancelled once when ${name}, and works again`, async () => {
        const view = box();
        const { states, recognizer } = watch(view, Class, properties);
        const { pointer, finish } = await start();
        const undo = interrupt(recognizer, view);
        await pointer.moveBy([10, 0]);
        await finish();
        expect(states.splice(0)).to.eql(CANCELLED);
        undo();
        await (await start()).finish();
        expect(states).to.eql(COMPLETED);
      });
    }

    it('outlasts an action that throws', async () => {
      const { states, recognizer } = watch(box(), Class, properties);
      recognizer.addTarget({ action: () => JSON.parse('') });
      const errors = await errorsOf(async () => (await start()).finish());
      expect([states, errors[0].name]).to.eql([COMPLETED, 'SyntaxError']);
    });
  });
}

describe('a gesture under way', () => {
  it('is cancelled with its fingers', async () => {
    const { states } = watch(box(), Pinch);
    await (await byTwoFingers([300, 200])).pointer.cancel();
    expect(states).to.eql(CANCELLED);
  });

  it('takes no notice of a third finger', async () => {
    const { states, recognizer } = watch(box(), Pinch);
    const { finish } = await byTwoFingers([300, 200]);
    const { scale } = recognizer;
    await (await finger().down([50, 50])).moveBy([60, 60]);
    expect([recognizer.scale, recognizer.numberOfTouches]).to.eql([scale, 2]);
    await finish();
    expect(states).to.eql(COMPLETED);
  });

  it('stops hovering for a kind of pointer that is no longer allowed', async () => {
    const { states, recognizer } = watch(box(), Hover);
    await mouse().move([100, 100]);
    await mouse().moveBy([20, 0]);
    recognizer.allowedTouchTypes = ['pencil'];
    await mouse().move([600, 500]);
    expect(states).to.eql(COMPLETED);
  });

  it('is no long press if it outlasts the longest timer', async () => {
    const view = box();
    const { states } = watch(view, LongPress, { minimumPressDuration: Number.MAX_VALUE });
    const short = watch(view, LongPress, { minimumPressDuration: 0.05 });
    await mouse().down([100, 100]);
    await until(() => states.length + short.states.length);
    expect(states).to.eql([]);
  });
});
