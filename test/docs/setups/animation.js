import { box, expect, rest, until } from '../support/verbs.js';

export default {
  animation: {
    markup: '<ui-view id="card" frame="0 0 100 40"></ui-view>',
    check: ({ card }) => expect([box(card), card.alpha]).to.deep.equal([[150, 100, 100, 40], 0.5]),
  },
  layout: {
    markup: `<style>#details { height: 10px } #details.open { height: 90px }</style>
    <ui-view id="view" frame="0 0 300 300"><ui-view id="card"></ui-view></ui-view>
    <ui-view id="list"><ui-view id="details"></ui-view><ui-view id="below"></ui-view></ui-view>`,
    given({ view, card }) {
      card.translatesAutoresizingMaskIntoConstraints = false;
      const top = card.topAnchor.constraint({ equalTo: view.topAnchor });
      top.isActive = true;
      view.layoutIfNeeded();
      return { top };
    },
    check: ({ card, below }) => expect([card.frame.y, below.frame.y]).to.deep.equal([120, 90]),
  },
  'slide-out-swap-slide-in': {
    markup: '<ui-label id="label" frame="20 0 200 40">One</ui-label>',
    given: () => ({ width: 400, next: 'Two' }),
    check: ({ label }) => expect([label.text, box(label)[0]]).to.deep.equal(['Two', 20]),
  },
  keyframes: {
    markup: '<ui-view id="box" frame="0 0 20 20"></ui-view>',
    check: ({ box }) => expect([box.center.x, box.alpha]).to.deep.equal([200, 0]),
  },
  transitions: {
    markup: `<ui-label id="label">Working</ui-label>
    <ui-view id="card" frame="0 50 100 100"><ui-view id="front" frame="0 0 100 100"></ui-view></ui-view>`,
    given: ({ UIView }) => ({ back: new UIView({ frame: [0, 0, 100, 100] }) }),
    async check({ label, card, front, back }) {
      await rest();
      expect([label.text, front.isConnected, back.superview === card]).to.deep.equal([
        'Done',
        false,
        true,
      ]);
    },
  },
  uiviewpropertyanimator: {
    markup: '<ui-view id="drawer" frame="0 300 100 100"></ui-view>',
    given: () => ({ open: [50, 50], distance: 100, height: 300, velocity: 1 }),
    async check({ animator, drawer }) {
      await until(() => animator.state === 'inactive');
      expect(box(drawer)).to.deep.equal([0, 0, 100, 100]);
    },
  },
};
