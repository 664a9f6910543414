import { $, box, expect, until } from '../support/verbs.js';

export default {
  'stack-view': {
    async given() {
      const { UIStackView } = await import('uikit-elements/stack-view');
      const { UILabel } = await import('uikit-elements/label');
      const [title, body] = ['Title', 'Body'].map((text) => Object.assign(new UILabel(), { text }));
      return { UIStackView, title, body };
    },
    async check({ stack, title, body }) {
      expect(box($('span'))[0]).to.equal(48);
      document.body.append(stack);
      await until(() => body.frame.minY - title.frame.maxY === 20);
    },
  },
};
