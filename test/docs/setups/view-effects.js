import { box, expect, rest } from '../support/verbs.js';

const square = (id) => `<ui-view id="${id}" frame="0 0 200 200" background-color="red"></ui-view>`;

export default {
  masks: {
    markup: square('photo'),
    async check({ photo, hole }) {
      await rest();
      expect(getComputedStyle(photo).maskImage).to.include('radial-gradient');
      expect(hole.frame.width).to.equal(300);
    },
  },
  '3d-transforms': {
    markup: square('card'),
    check: ({ card }) => expect(box(card)[3]).to.be.above(200),
  },
  snapshots: {
    markup: square('cell'),
    check: ({ cell, snapshot }) => expect(box(snapshot)).to.deep.equal(box(cell)),
  },
};
