import { expect } from 'chai';
import {
  UIHorizontalPanGestureRecognizer as Horizontal,
  UIPanGestureRecognizer,
  UIScreenEdgePanGestureRecognizer as EdgePan,
  UISwipeGestureRecognizer as Swipe,
  UIVerticalPanGestureRecognizer as Vertical,
} from 'uikit-elements/gestures';
import 'uikit-elements/page-view-controller';
import { drag, fixture, flick, needs, repeatByTouch, until } from '../../harness/index.js';
import { ACROSS, COMPLETED, SCROLL_DOWN, box, boxInLongPage, watch } from './support.js';

repeatByTouch();

/** As it is written for iOS: it looks at the pan that has just begun, and takes that back. */
class OwnSidewaysPan extends UIPanGestureRecognizer {
  touchesMoved(touches, event) {
    super.touchesMoved(touches, event);
    if (this.state !== 'began') return;
    const { x, y } = this.velocity({ in: this.view });
    if (Math.abs(y) > Math.abs(x)) this.state = 'failed';
  }
}

describe('pans along one axis', () => {
  for (const device of ['mouse', 'touch']) {
    it(`are picked by the first movement of the ${device}, for the whole drag`, async () => {
      const view = box();
      const [across, down] = [watch(view, Horizontal), watch(view, Vertical)];
      const pointer = await drag({ ...ACROSS, with: device, release: false });
      await pointer.moveBy([0, 200]);
      await pointer.up();
      expect([across.translations.at(-1), down.states]).to.eql([[90, 0], []]);
      await drag({ from: [100, 100], by: [20, 100], with: device });
      expect([down.states, down.translations.at(-1)[0]]).to.eql([COMPLETED, 0]);
    });
  }

  it('can be a subclass that fails itself, and then shut no other out', async () => {
    const view = box();
    const [down, across] = [watch(view, Vertical), watch(view, OwnSidewaysPan)];
    await drag(SCROLL_DOWN);
    expect([across.states, down.states]).to.eql([[], COMPLETED]);
    await drag({ ...ACROSS, with: 'touch' });
    expect(across.states).to.eql(COMPLETED);
  });
});

describe('a recognizer of sideways movement', () => {
  for (const Class of [Horizontal, OwnSidewaysPan, Swipe]) {
    it(`lets the page scroll down: ${Class.name}`, async function () {
      needs(this, 'nativeTouchScroll');
      const { states } = watch(boxInLongPage(), Class);
      await drag(SCROLL_DOWN);
      await until(() => scrollY > 100);
      expect(states).to.eql([]);
    });
  }
});

describe('a swipe recognizer', () => {
  it('fires during the move, from where it started, and makes no click', async () => {
    const view = box();
    const { states, recognizer } = watch(view, Swipe);
    const heard = [];
    recognizer.addTarget({ action: () => heard.push(recognizer.location({ in: view }).x) });
    view.addEventListener('click', () => heard.push('click'));
    const pointer = await flick({ ...ACROSS, release: false });
    expect(states).to.eql(['ended']);
    await pointer.up();
    expect(heard).to.eql([100]);
  });

  it('refuses a stroke that is slow, short or the wrong way', async () => {
    const { states } = watch(box(), Swipe);
    await flick({ from: [200, 100], by: [-100, 0] });
    await flick({ from: [100, 100], by: [30, 0] });
    await drag({ from: [100, 100], by: [60, 0], duration: 1500, steps: 10 });
    expect(states).to.eql([]);
  });

  it('keeps its own direction from the page', async () => {
    const { states } = watch(boxInLongPage(), Swipe, { direction: ['up', 'left'] });
    await flick(SCROLL_DOWN);
    expect([states, scrollY]).to.eql([['ended'], 0]);
  });
});

describe('a screen edge pan', () => {
  it('follows the edges of a window that is turned', async () => {
    const window = fixture(
      '<ui-window style="width: 300px; height: 300px; rotate: 90deg"><ui-view style="height: 100%"></ui-view></ui-window>',
    );
    const { states } = watch(window.firstChild, EdgePan, { edges: 'left' });
    await drag({ from: [150, 5], by: [100, 0] });
    expect(states).to.eql([]);
    await drag({ from: [150, 5], by: [0, 100] });
    expect(states).to.eql(COMPLETED);
  });

  it('begins only inwards from an edge of its window', async () => {
    const screen = fixture(
      '<ui-window style="margin-left: 100px; width: 300px; height: 300px"><ui-view style="height: 300px"></ui-view></ui-window>',
    );
    const { states } = watch(screen.subviews[0], EdgePan, { edges: 'left' });
    await drag({ from: [150, 100], by: [100, 0] });
    await drag({ from: [110, 100], by: [0, 100] });
    await drag({ from: [390, 100], by: [-100, 0] });
    expect(states).to.eql([]);
    await drag({ from: [110, 100], by: [100, 0] });
    expect(states).to.eql(COMPLETED);
  });
});

describe('a gesture in a page', () => {
  const FORWARD = { from: [350, 100], by: [-300, 0], with: 'touch' };

  async function secondPage() {
    const pager = fixture(
      `<ui-page-view-controller style="width: 400px; height: 300px">${'<ui-view></ui-view>'.repeat(3)}</ui-page-view-controller>`,
    );
    await until(() => pager.viewControllers.length);
    await drag(FORWARD);
    const scroller = pager.view.subviews[0];
    await until(() => pager.currentIndex === 1 && !scroller.isDecelerating);
    return { pager, page: pager.children[1], pan: scroller.panGestureRecognizer };
  }

  for (const [Class, properties] of [
    [Swipe, {}],
    [EdgePan, { edges: 'left' }],
  ]) {
    for (const isRequired of [false, true]) {
      it(`wins over the pager in its own direction: ${Class.name}${isRequired ? ', required to fail' : ''}`, async () => {
        const { pager, page, pan } = await secondPage();
        const { states, recognizer } = watch(page, Class, properties);
        let turns = 0;
        pan.addTarget({ action: () => turns++ });
        if (isRequired) pan.require({ toFail: recognizer });
        await flick({ from: [10, 100], by: [300, 0], duration: 300, with: 'touch' });
        expect([states.at(-1), turns]).to.eql(['ended', 0]);
        await drag(FORWARD);
        await until(() => pager.currentIndex === 2);
      });
    }
  }

  it('gives way when it requires the pager to fail', async () => {
    const { pager, page, pan } = await secondPage();
    const { states, recognizer } = watch(page, Swipe, { direction: 'left' });
    recognizer.require({ toFail: pan });
    await flick(FORWARD);
    await until(() => pager.currentIndex === 2);
    expect(states).to.eql([]);
  });
});
