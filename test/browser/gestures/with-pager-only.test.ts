import { expect } from 'chai';
import { UIGestureRecognizer, UIPanGestureRecognizer } from 'uikit-elements/page-view-controller';
import {
  click,
  drag,
  errorsOf,
  finger,
  fixture,
  mouse,
  pointIn,
  until,
  untilStill,
} from '../../harness/index.js';

const SWIPE = { from: [350, 100], by: [-300, 0] };

function setUp() {
  const pager = fixture(
    `<ui-page-view-controller page-control style="width: 400px; height: 300px">
      <section>0</section><section>1</section><section>2</section>
    </ui-page-view-controller>`,
  );
  const { view, pageControl: dots } = pager;
  const log = [];
  for (const event of ['touchDown', 'touchUpInside', 'touchCancel']) {
    dots.addTarget({ action: () => log.push(event), for: event });
  }
  return { pager, view, dots, log, pan: view.subviews[0].panGestureRecognizer };
}

/** Adds a recognizer that stays undecided until the test assigns its state. */
function addUndecided(view, properties = {}) {
  const recognizer = Object.assign(new UIGestureRecognizer(), properties);
  view.addGestureRecognizer(recognizer);
  return recognizer;
}

describe('a recognizer, with only the pager imported', () => {
  it('takes only the touch types that it allows', async () => {
    const { pager, dots, pan } = setUp();
    pan.allowedTouchTypes = ['direct'];
    await drag(SWIPE);
    await untilStill(() => pager.children[0].getBoundingClientRect().x);
    expect(dots.currentPage).to.equal(0);
    await drag({ ...SWIPE, with: 'touch' });
    await until(() => dots.currentPage === 1);
  });

  it('locates each of its touches', async () => {
    const { view } = setUp();
    const recognizer = addUndecided(view);
    await finger().down([100, 50]);
    await finger().down([200, 50]);
    const xs = [0, 1, undefined].map((ofTouch) => recognizer.location({ ofTouch, in: view }).x);
    expect(xs).to.eql([100, 200, 150]);
    expect(() => recognizer.location({ ofTouch: 2, in: view })).to.throw(RangeError, 'ofTouch');
  });

  for (const [cancelsTouchesInView, last] of [
    [true, 'touchCancel'],
    [false, 'touchUpInside'],
  ]) {
    it(`leaves a control with ${last} if cancelsTouchesInView is ${cancelsTouchesInView}`, async () => {
      const { view, dots, log } = setUp();
      const pan = new UIPanGestureRecognizer();
      expect(pan.cancelsTouchesInView).to.equal(true);
      view.addGestureRecognizer(Object.assign(pan, { cancelsTouchesInView }));
      await drag({ from: pointIn(dots), by: [0, -40] });
      expect(log).to.eql(['touchDown', last]);
    });
  }

  for (const [properties, early] of [
    [{ delaysTouchesBegan: true }, []],
    [{ delaysTouchesEnded: true }, ['touchDown']],
  ]) {
    it(`keeps a control waiting until it fails, by ${Object.keys(properties).join()}`, async () => {
      const { view, dots, log } = setUp();
      const recognizer = addUndecided(view, properties);
      const { x, y } = pointIn(dots);
      await click([x, y]);
      expect([log, dots.currentPage]).to.eql([early, 0]);
      recognizer.state = 'failed';
      expect(log).to.eql(['touchDown', 'touchUpInside']);
      await until(() => dots.currentPage === 1);
    });
  }

  it('waits for one that it requires to fail, and refuses a circle', async () => {
    const { view, pan } = setUp();
    const other = addUndecided(view);
    pan.require({ toFail: other });
    expect(() => other.require({ toFail: pan })).to.throw(TypeError, 'one direction only');
    await mouse().down([350, 100]);
    await mouse().move([250, 100]);
    expect(pan.state).to.equal('possible');
    other.state = 'failed';
    expect(pan.state).to.equal('began');
  });

  it('reports a circle that delegates make', async () => {
    const { view } = setUp();
    const pair = [addUndecided(view), addUndecided(view)];
    for (const each of pair) {
      each.delegate = { shouldRequireFailureOf: (_, other) => pair.includes(other) };
    }
    expect(`${await errorsOf(() => click([50, 50]))}`).to.contain('require each other');
  });
});
