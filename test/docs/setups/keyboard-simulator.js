import { $, click, expect, rest, until } from '../support/verbs.js';

export default {
  'keyboard-simulator': {
    async check() {
      await click($('input'));
      const key = await until(() =>
        $('ui-simulated-keyboard')?.shadowRoot.querySelector('[data-key="@"]'),
      );
      await rest();
      await click(key);
      expect($('input').value).to.equal('@');
    },
  },
};
