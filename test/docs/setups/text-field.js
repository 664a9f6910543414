import { $, click, expect, type, until } from '../support/verbs.js';

export default {
  'text-field-and-text-view': {
    async check() {
      await click($('label'));
      await type('ada@example.com');
      expect($('ui-text-field').text).to.equal('ada@example.com');
    },
  },
  'refusing-and-formatting-edits': {
    markup: '<ui-text-field id="field"></ui-text-field>',
    async check({ field }) {
      await click(field);
      await type('4242x42');
      expect(field.text).to.equal('4242 42');
    },
  },
  'members-for-ported-screens': {
    async check({ search }) {
      await click(search);
      await type('Maps');
      const input = search.querySelector('input');
      expect([search.text, input.offsetLeft, input.offsetTop]).to.eql(['Maps', 20, 16]);
    },
  },
  'text-view': {
    async check() {
      const view = $('ui-text-view');
      const line = view.frame.height - 16;
      await click(view);
      await type('\n'.repeat(7));
      await until(() => Math.abs(view.frame.height - 16 - 5 * line) < 3);
    },
  },
};
