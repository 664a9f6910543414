import { click, drag, expect, frames, spy } from '../support/verbs.js';

export default {
  gestures: {
    markup: '<ui-view id="card" frame="0 0 100 100"></ui-view>',
    async check({ card }) {
      await drag(card, [110, 0]);
      expect(card.frame.x).to.equal(100);
    },
  },
  'a-gesture-inside-a-page': {
    markup: `<ui-page-view-controller id="pager" style="width: 400px; height: 300px">
    <ui-view id="page"></ui-view><ui-view></ui-view>
  </ui-page-view-controller>`,
    given({ page, UIPanGestureRecognizer }) {
      const action = spy();
      // A swipe has a time limit, which a loaded machine would miss.
      const swipe = new UIPanGestureRecognizer({ action });
      page.addGestureRecognizer(swipe);
      return { swipe, action };
    },
    async check({ pager, action }) {
      await drag([350, 150], [-300, 0]);
      expect([action.calls.length > 0, pager.transitionProgress, pager.currentIndex]).to.deep.equal(
        [true, 0, 0],
      );
    },
  },
  'redirecting-touches': {
    markup: `<ui-view id="parent" frame="0 0 300 100">
      <ui-scroll-view id="scrollView" frame="100 0 100 100"></ui-scroll-view>
    </ui-view>
    <ui-view id="overlay" frame="0 0 600 600"><ui-view frame="500 500 50 50"></ui-view></ui-view>`,
    async check({ SmallButton, overlay }) {
      overlay.before(Object.assign(new SmallButton({ frame: [20, 200, 20, 20] }), { id: 'small' }));
      await frames();
      const clicked = [];
      addEventListener('click', ({ target }) => clicked.push(target.id));
      await click([12, 210]);
      await click([20, 50]);
      expect(clicked).to.deep.equal(['small', 'scrollView']);
    },
  },
  'writing-a-recognizer': {
    markup: '<ui-view id="view" frame="0 0 400 400"></ui-view>',
    async check({ view, SidewaysPan }) {
      const action = spy();
      view.addGestureRecognizer(new SidewaysPan({ action }));
      await drag(view, [0, 50]);
      expect(action.calls.length).to.equal(0);
      await drag(view, [50, 0]);
      expect(action.calls.length).to.be.above(0);
    },
  },
};
