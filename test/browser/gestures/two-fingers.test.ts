import { expect } from 'chai';
import {
  UIPinchGestureRecognizer as Pinch,
  UIRotationGestureRecognizer as Rotation,
} from 'uikit-elements/gestures';
import { drag, needs, repeatByTouch, until } from '../../harness/index.js';
import { COMPLETED, SCROLL_DOWN, box, boxInLongPage, twoFingers, watch } from './support.js';

repeatByTouch();

describe('two fingers', () => {
  it('pinch from 10 px on, and the scale counts on from what is assigned', async () => {
    const { states, recognizer } = watch(box(), Pinch);
    const [still, moving] = await twoFingers([100, 200], [200, 200]);
    await moving.moveBy([9, 0]);
    expect(states).to.eql([]);
    await moving.move([316, 200]);
    expect(recognizer.scale).to.be.closeTo(2, 0.001);
    recognizer.scale = 1;
    await moving.move([208, 200]);
    expect(recognizer.scale).to.be.closeTo(0.5, 0.001);
    await moving.up();
    expect(recognizer.state).to.equal('changed');
    await still.up();
    expect([states, recognizer.scale, visualViewport.scale]).to.eql([COMPLETED, 1, 1]);
  });

  it('rotate by 5 degrees less than they turn, and pinch at once if allowed', async () => {
    const view = box();
    const pinch = watch(view, Pinch);
    const { recognizer } = watch(view, Rotation, {
      delegate: { shouldRecognizeSimultaneouslyWith: () => true },
    });
    const [, moving] = await twoFingers([200, 200], [300, 200]);
    await moving.move([200, 300]);
    await moving.move([100, 200]);
    await moving.move([200, 100]);
    expect((recognizer.rotation * 180) / Math.PI).to.be.closeTo(265, 0.01);
    expect(pinch.states).to.eql(['began', 'changed']);
  });

  it('have a positive velocity as they spread and turn clockwise', async function () {
    needs(this, 'touchTimestamps');
    const view = box();
    const pinch = watch(view, Pinch).recognizer;
    const rotation = watch(view, Rotation, {
      delegate: { shouldRecognizeSimultaneouslyWith: () => true },
    }).recognizer;
    const [, moving] = await twoFingers([100, 100], [200, 100]);
    await moving.move([250, 250]);
    expect([pinch.velocity, rotation.velocity].map(Math.sign)).to.eql([1, 1]);
  });

  it('leave one finger to scroll the page', async function () {
    needs(this, 'nativeTouchScroll');
    const { states } = watch(boxInLongPage(), Pinch);
    await drag(SCROLL_DOWN);
    await until(() => scrollY > 100);
    expect(states).to.eql([]);
  });
});
