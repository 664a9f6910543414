import { $, expect, press, spy, until } from '../support/verbs.js';

export default {
  'scroll-view': { check: () => expect($('ui-scroll-view').contentOffset.y).to.equal(-20) },
  zooming: {
    given: () => ({
      scrollView: $('ui-scroll-view'),
      imageView: $('img'),
      face: [100, 50, 100, 100],
    }),
    check: ({ scrollView }) => until(() => scrollView.zoomScale === 4),
  },
  'pull-to-refresh': {
    given: () => ({ scrollView: $('ui-scroll-view'), reload: spy() }),
    async check({ scrollView, reload }) {
      await press('Tab');
      await press('Enter');
      await until(() => reload.calls.length === 2 && !scrollView.refreshControl.isRefreshing);
    },
  },
};
