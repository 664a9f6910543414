import { navigationMarkup } from '../support/scenes.js';
import { $, click, drag, expect, rest, spy, until } from '../support/verbs.js';

export default {
  navigation: {
    async check() {
      await click($('button'));
      await until(() => $('ui-navigation-controller').topViewController.id === 'inbox');
    },
  },
  'the-bar': {
    markup: navigationMarkup,
    given: ({ root }) => ({ this: Object.assign(root, { add: spy() }) }),
    async check({ navigation, root }) {
      await click(navigation.shadowRoot.querySelector('[part~=bar-button]'));
      expect(root.add.calls.length).to.equal(1);
    },
  },
  'the-back-swipe': {
    markup: navigationMarkup,
    async given({ navigation, detail }) {
      await navigation.pushViewController(detail);
      return { this: detail };
    },
    async check({ navigation }) {
      await drag([5, 300], [350, 0]);
      await rest();
      expect(navigation.topViewController.id).to.equal('detail');
    },
  },
};
