import { $, expect } from '../support/verbs.js';

export default {
  'a-list-above-its-dots': {
    markup: `<ui-view style="height: 100dvh">
    <ui-scroll-view id="scriptedList"></ui-scroll-view>
    <ui-page-control id="scriptedDots" number-of-pages="3"></ui-page-control>
  </ui-view>`,
    given: ({ scriptedList, scriptedDots }) => ({ list: scriptedList, dots: scriptedDots }),
    check({ list, dots }) {
      const heights = [list, dots, $('#list'), $('#dots')].map(({ frame }) => frame.height);
      expect(heights).to.deep.equal([innerHeight - 26, 26, innerHeight - 26, 26]);
    },
  },
};
