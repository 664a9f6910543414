import { $, drag, expect, until } from '../support/verbs.js';

export default {
  'uikit-elements': {
    async check() {
      await drag([900, 300], [-800, 0]);
      await until(() => $('ui-page-view-controller').currentIndex === 1);
    },
  },
  install: {
    markup: `<ui-page-view-controller style="height: 300px">
    <ui-view>Welcome</ui-view>
    <ui-scroll-view><ui-text-field></ui-text-field></ui-scroll-view>
  </ui-page-view-controller>`,
    check: ({ field }) => expect(field.isFirstResponder).to.equal(true),
  },
};
