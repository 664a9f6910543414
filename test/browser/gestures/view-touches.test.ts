import { expect } from 'chai';
import {
  UIPanGestureRecognizer as Pan,
  UITapGestureRecognizer as Tap,
  UIView,
} from 'uikit-elements/gestures';
import 'uikit-elements/label';
import 'uikit-elements/scroll-view';
import { UIViewController } from 'uikit-elements/view-controller';
import {
  afterTest,
  click,
  drag,
  errorsOf,
  fixture,
  mouse,
  needs,
  onlyByMouse,
  repeatByTouch,
  touchNeeds,
  until,
} from '../../harness/index.js';
import {
  ACROSS,
  COMPLETED,
  SCROLL_DOWN,
  box,
  boxInLongPage,
  nested,
  twoFingers,
  watch,
} from './support.js';

repeatByTouch();

/** The phases that a responder hears of. A run of moves counts once. */
function hear(responder, heard = []) {
  for (const name of ['Began', 'Moved', 'Ended', 'Cancelled']) {
    responder[`touches${name}`] = ([touch]) => {
      if (name !== 'Moved' || heard.at(-1) !== 'moved') heard.push(touch.phase);
    };
  }
  return heard;
}

const TAPPED = ['began', 'ended'];
const DRAGGED = ['began', 'moved', 'ended'];

describe('touches in a view', () => {
  it('pass from a label up to the controller', async () => {
    const controller = fixture(
      '<ui-view-controller style="height: 300px"><ui-view><ui-label style="height: 200px; display: block">Text</ui-label></ui-view></ui-view-controller>',
    );
    const heard = hear(controller);
    let touched;
    controller.view.touchesBegan = function (touches, event) {
      touched = [...touches][0].view;
      UIView.prototype.touchesBegan.call(this, touches, event);
    };
    await drag(ACROSS);
    expect([heard, touched === controller.view]).to.eql([DRAGGED, true]);
  });

  describe('in a closed shadow root', () => {
    function closed(content = '') {
      const outer = box(`<div style="height: 300px">${content}</div>`);
      const root = outer.firstChild.attachShadow({ mode: 'closed' });
      root.innerHTML = '<ui-view style="height: 200px"><slot></slot></ui-view>';
      return { outer, inner: root.firstChild };
    }

    for (const [name, content, place] of [
      ['a view in it', '', [50, 50]],
      ['slotted content', '<div style="height: 100px"></div>', [50, 50]],
      ['its host', '', [50, 250]],
    ]) {
      it(`reach the view around it once, from ${name}`, async () => {
        const heard = hear(closed(content).outer);
        await click(place);
        expect(heard).to.eql(TAPPED);
      });
    }

    it('are cancelled by a recognizer outside it', async function () {
      touchNeeds(this, 'trustedTouch');
      const { outer, inner } = closed();
      const heard = hear(inner);
      const { states } = watch(outer);
      await drag(ACROSS);
      expect([heard.at(-1), states]).to.eql(['cancelled', COMPLETED]);
    });
  });

  it('are counted as taps', async function () {
    needs(this, 'timestamps');
    const counts = [];
    box().touchesEnded = ([touch]) => counts.push(touch.tapCount);
    await click([300, 300], { count: 3 });
    await drag(ACROSS);
    expect(counts).to.eql([1, 2, 3, 0]);
  });

  for (const content of ['', 'Text', '<ui-view></ui-view>']) {
    it(`last through a drag in a subclass of a controller around "${content}"`, async () => {
      const heard = [];
      class Sketch extends UIViewController {
        touchesEnded([touch]) {
          heard.push(touch.phase);
        }
      }
      const { localName } = new Sketch();
      fixture(`<${localName} style="height: 300px">${content}</${localName}>`);
      await drag(ACROSS);
      expect(heard).to.eql(['ended']);
    });
  }

  it('last through a drag across a page that scrolls up and down', async () => {
    const heard = hear(boxInLongPage());
    await drag(ACROSS);
    expect(heard).to.eql(DRAGGED);
  });

  it('are cancelled when the page scrolls', async function () {
    needs(this, 'nativeTouchScroll');
    const heard = hear(boxInLongPage());
    await drag(SCROLL_DOWN);
    await until(() => scrollY > 100);
    expect(heard.at(-1)).to.equal('cancelled');
  });

  for (const [isMultipleTouchEnabled, count] of [
    [false, 1],
    [true, 2],
  ]) {
    it(`come ${count} at a time if isMultipleTouchEnabled is ${isMultipleTouchEnabled}`, async () => {
      const heard = hear(Object.assign(box(), { isMultipleTouchEnabled }));
      await twoFingers([100, 100], [200, 100]);
      expect(heard).to.have.length(count);
    });
  }

  for (const exclusive of ['inner', 'outer']) {
    it(`reach only the first view if the ${exclusive} is exclusive`, async () => {
      const views = nested();
      const heard = [hear(views.inner), hear(views.outer)];
      views[exclusive].isExclusiveTouch = true;
      await twoFingers([100, 100], [100, 350]);
      expect(heard).to.eql([['began'], []]);
    });
  }

  it('are cancelled just before the action', async () => {
    const view = box();
    const heard = hear(view);
    view.addGestureRecognizer(new Tap({ action: () => heard.push('action') }));
    await click([50, 50]);
    expect(heard).to.eql(['began', 'cancelled', 'action']);
  });

  it('go on beside a recognizer that does not cancel them', async () => {
    const view = box();
    const heard = hear(view);
    const { states } = watch(view, Pan, { cancelsTouchesInView: false });
    await drag(ACROSS);
    expect([heard, states]).to.eql([DRAGGED, COMPLETED]);
  });

  it('wait for a recognizer that delays them, and never come if it recognizes', async () => {
    const view = box();
    const heard = hear(view);
    watch(view, Pan, { delaysTouchesBegan: true });
    await drag(ACROSS);
    await mouse().down([50, 50]);
    expect(heard).to.eql([]);
    await mouse().up();
    expect(heard).to.eql(TAPPED);
  });

  for (const delaysTouchesEnded of [true, false]) {
    it(`end ${delaysTouchesEnded ? 'after' : 'before'} a double tap fails, by delaysTouchesEnded`, async () => {
      const view = box();
      const heard = hear(view);
      watch(view, Tap, { numberOfTapsRequired: 2, delaysTouchesEnded });
      let atLift;
      view.addEventListener('pointerup', () => (atLift = [...heard]));
      await click([50, 50]);
      await until(() => heard.length === 2);
      expect([atLift, heard]).to.eql([delaysTouchesEnded ? ['began'] : TAPPED, TAPPED]);
    });
  }
});

describe('an override of hitTest or pointInside', () => {
  class Roomy extends UIView {
    pointInside(point) {
      return this.bounds.insetBy({ dx: -30, dy: -30 }).contains(point);
    }
  }

  function roomyIn(outer) {
    const view = new Roomy({ frame: [100, 100, 20, 20] });
    outer.addSubview(view);
    return view;
  }

  it('enlarges a touch area, for touches, clicks and drags', async () => {
    const view = roomyIn(boxInLongPage());
    const heard = hear(view);
    view.addEventListener('click', () => heard.push('click'));
    await click([60, 110]);
    await click([80, 110]);
    expect(heard).to.eql([...TAPPED, 'click']);
    const { states } = watch(view);
    await drag({ from: [80, 140], by: [0, -100], with: 'touch' });
    expect([states, scrollY]).to.eql([COMPLETED, 0]);
  });

  it('does not reach through plain HTML that lies on top', async () => {
    const heard = hear(roomyIn(box()));
    fixture('<div style="position: fixed; inset: 0"></div>');
    await click([110, 110]);
    expect(heard).to.eql([]);
  });

  it('lets touches and clicks through an overlay', async () => {
    const [under, overlay] = box(
      '<ui-view frame="0 0 400 400"><button style="width: 200px; height: 200px"></button></ui-view><ui-view frame="0 0 400 400"></ui-view>',
    ).subviews;
    const heard = [hear(under), hear(overlay)];
    overlay.pointInside = () => false;
    under.firstChild.addEventListener('click', () => heard[0].push('click'));
    await click([50, 50]);
    expect(heard).to.eql([[...TAPPED, 'click'], []]);
  });

  it('clicks what lies in a shadow root under an overlay', async () => {
    const [under, overlay] = box(
      '<ui-view frame="0 0 400 400"><div></div></ui-view><ui-view frame="0 0 400 400"></ui-view>',
    ).subviews;
    const root = under.firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = '<input type="checkbox" style="width: 100px; height: 100px">';
    overlay.pointInside = () => false;
    await click([50, 50]);
    expect(root.firstChild.checked).to.equal(true);
  });

  it('makes no click of a press that is let go elsewhere', async () => {
    onlyByMouse('a finger that has dragged never clicks');
    const view = roomyIn(box());
    let clicks = 0;
    view.addEventListener('click', () => clicks++);
    await drag({ from: [80, 110], to: [300, 300] });
    expect(clicks).to.equal(0);
    await drag({ from: [80, 110], to: [140, 110] });
    expect(clicks).to.equal(1);
  });

  it('is reported if it throws, and the touch goes where it landed', async () => {
    const view = box();
    const heard = hear(view);
    view.pointInside = () => JSON.parse('');
    const errors = await errorsOf(() => click([50, 50]));
    expect([heard, errors.length]).to.eql([TAPPED, 1]);
  });

  it('hands a drag beside a scroll view to it', async () => {
    const outer = box(
      '<ui-scroll-view paging-enabled frame="100 0 200 400"><div style="width: 800px; height: 300px"></div></ui-scroll-view>',
    );
    const [scroller] = outer.subviews;
    outer.hitTest = (point) => (outer.pointInside(point) ? scroller : null);
    await drag({ from: [380, 100], by: [-180, 0], with: 'touch' });
    await until(() => scroller.contentOffset.x === 200);
  });

  it('is all that makes a touch cost a hit test', async () => {
    const view = box();
    const heard = hear(view);
    let tests = 0;
    const { window } = view;
    const prototype = Object.getPrototypeOf(window);
    // Every hit test starts by asking whether the window is hidden.
    Object.defineProperty(window, 'isHidden', {
      configurable: true,
      get: () => ++tests && Reflect.get(prototype, 'isHidden', window),
    });
    afterTest(() => delete window.isHidden);
    roomyIn(view).remove();
    await click([50, 50]);
    expect([heard, tests]).to.eql([TAPPED, 0]);
    roomyIn(view);
    await click([50, 50]);
    expect(tests).to.be.above(0);
  });
});

describe('recognizers that require each other to fail', () => {
  it('are refused', () => {
    const [a, b, c] = [new Tap(), new Tap(), new Tap()];
    a.require({ toFail: b });
    b.require({ toFail: c });
    for (const waiter of [a, b, c]) {
      expect(() => waiter.require({ toFail: a })).to.throw(TypeError, 'one direction only');
    }
  });

  it('are reported and start afresh, if delegates say so', async () => {
    const view = box();
    const delegate = { shouldRequireFailureOf: () => true };
    const [first] = [watch(view, Tap, { delegate }), watch(view, Tap, { delegate })];
    const errors = await errorsOf(() => click([50, 50]));
    expect(`${errors}`).to.contain('require each other');
    first.recognizer.delegate = null;
    first.states.length = 0;
    await click([200, 200]);
    expect(first.states).to.eql(['ended']);
  });
});
