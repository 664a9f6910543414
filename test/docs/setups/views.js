import { $, box, expect } from '../support/verbs.js';

export default {
  views: { check: () => expect(box($('ui-view'))).to.deep.equal([0, 10, 100, 500]) },
  geometry: {
    markup: '<ui-view id="view"></ui-view>',
    check: ({ view }) => expect(box(view)).to.deep.equal([5, 20, 100, 50]),
  },
  subclassing: {
    markup: '<ui-view id="parent"></ui-view>',
    check: ({ parent }) => expect(box(parent.subviews[0].badge)).to.deep.equal([180, 0, 20, 20]),
  },
};
