import { instantAnimator } from '../support/scenes.js';
import { $, click, expect, rest, until } from '../support/verbs.js';

const markup = `<ui-tab-bar-controller id="tabs" style="height: 600px">
  <ui-view-controller controller-title="Home"></ui-view-controller>
  <ui-view-controller id="inbox"></ui-view-controller>
</ui-tab-bar-controller>`;

export default {
  tabs: {
    async check() {
      const tabs = $('ui-tab-bar-controller');
      await click(tabs.tabBar.shadowRoot.querySelectorAll('[part~=tab]')[1]);
      expect([tabs.selectedIndex, tabs.tabBar.selectedItem.badgeValue]).to.deep.equal([1, '3']);
    },
  },
  items: {
    markup,
    check: ({ tabs }) => expect(tabs.tabBar.items[1].badgeValue).to.equal('3'),
  },
  'animate-a-change-of-tab': {
    markup,
    given: () => ({ fade: instantAnimator() }),
    async check({ tabs, fade }) {
      await rest();
      expect(tabs.selectedIndex).to.equal(1);
      tabs.selectedIndex = 0;
      await until(() => fade.calls.length === 1);
    },
  },
};
