import { $, box, click, expect, press, until } from '../support/verbs.js';

export default {
  'a-picker-in-place-of-the-keyboard': {
    markup: '<ui-text-field id="field"></ui-text-field>',
    given: ({ UIView }) => ({
      picker: new UIView({ frame: [0, 0, 0, 200] }),
      bar: new UIView({ frame: [0, 0, 0, 44] }),
    }),
    async check({ field, bar }) {
      await click(field);
      await until(() => box(bar)[1] === innerHeight - 244);
    },
  },
  'a-chats-composer': {
    given: ({ UIView }) => ({ composer: new UIView({ frame: [0, 0, 0, 50] }) }),
    async check({ Chat, composer, UIApplication }) {
      UIApplication.shared.keyWindow.rootViewController = new Chat();
      await until(() => box(composer)[1] === innerHeight - 50);
    },
  },
  'help-with-forms': {
    async check() {
      const [first, second] = [0, 1].map(() =>
        $('form').appendChild(document.createElement('input')),
      );
      await click(first);
      await press('Enter');
      await until(() => document.activeElement === second && $('ui-keyboard-toolbar'));
    },
  },
  'dismissing-by-dragging': {
    check: () => expect($('ui-scroll-view').keyboardDismissMode).to.equal('interactive'),
  },
};
