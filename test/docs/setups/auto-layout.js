import { $, click, expect, showKeyboard, until } from '../support/verbs.js';

export default {
  'auto-layout': {
    markup: '<ui-view id="card" style="width: 300px"></ui-view>',
    async given() {
      const { UILabel } = await import('uikit-elements/label');
      return { label: Object.assign(new UILabel(), { text: 'Title' }) };
    },
    check({ card, label }) {
      expect(label.frame).to.include({ x: 8, y: 12, width: 284 });
      expect(card.frame.height).to.equal(label.frame.height + 24);
    },
  },
  'find-the-top-constraint': {
    markup: `<ui-view frame="0 0 200 200" constraints="V:|-10-[view(20)]; H:|[view]|">
    <ui-view id="view"></ui-view>
  </ui-view>`,
    check: ({ view }) => expect(view.frame.y).to.equal(40),
  },
  'intrinsic-sizes': {
    markup: `<ui-view id="cell" constraints="V:|-10-[view(20)]-10-|; H:|[view]|">
    <ui-view id="view"></ui-view>
  </ui-view>`,
    check: ({ height }) => expect(height).to.equal(40),
  },
  'alignment-rects-and-baselines': {
    check({ Card }) {
      const card = new Card();
      expect(card.alignmentRect({ forFrame: [0, 0, 50, 50] }).width).to.equal(46);
      expect(card.forFirstBaselineLayout === card.price).to.equal(true);
    },
  },
  'pin-a-bar-to-the-keyboard': {
    markup: `<ui-view id="view" style="height: 100vh" constraints="V:[bar(44)]; H:|[bar]|">
    <ui-view id="bar"><input></ui-view>
  </ui-view>`,
    async check({ bar }) {
      await click($('input'));
      await showKeyboard(300);
      await until(() => bar.frame.maxY === innerHeight - 300);
    },
  },
};
