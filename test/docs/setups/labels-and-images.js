import { $, expect, until } from '../support/verbs.js';

export default {
  'labels-and-images': { check: () => until(() => $('ui-image-view').frame.width === 24) },
  'ui-label': {
    markup: `<ui-label id="label">${'A heron at dawn. '.repeat(5)}</ui-label>`,
    check({ label }) {
      expect(label.frame.width).to.be.within(100, 200);
      expect(label.frame.height).to.be.above(2 * label.font.lineHeight);
    },
  },
  uiimage: {
    markup: '<ui-image-view id="imageView"></ui-image-view>',
    check: ({ imageView }) =>
      expect({ ...imageView.image.size }).to.deep.equal({ width: 24, height: 16 }),
  },
};
