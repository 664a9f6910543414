import { $, expect, until } from '../support/verbs.js';

export default {
  appearance: {
    check: () => expect($('ui-view').layer.cornerRadius).to.equal(12),
  },
  'overriding-traits': { markup: '<ui-view id="sidebar"></ui-view>' },
  colours: {
    check: ({ red, alpha }) => expect([red, alpha]).to.deep.equal([1, 1]),
  },
  sizing: {
    async check({ Badge }) {
      const badge = document.body.appendChild(new Badge());
      await until(() => badge.frame.height === 24);
    },
  },
  drawing: {
    async check({ Swatch }) {
      const swatch = document.body.appendChild(new Swatch({ frame: [0, 0, 40, 40] }));
      const canvas = await until(() => swatch.shadowRoot?.querySelector('canvas'));
      const alphaAt = (x) => canvas.getContext('2d').getImageData(x, 20, 1, 1).data[3];
      expect(alphaAt(20)).to.equal(255);
    },
  },
};
