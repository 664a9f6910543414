import { box, expect } from '../support/verbs.js';

const markup = '<ui-view id="view"></ui-view>';

export default {
  structs: { markup },
  'changing-one': { markup },
  'in-attributes': {
    check() {
      for (const view of document.querySelectorAll('ui-view'))
        expect(box(view)).to.deep.equal([0, 10, 100, 500]);
    },
  },
};
