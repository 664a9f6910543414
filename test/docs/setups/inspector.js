import { expect } from '../support/verbs.js';

const consoleScene = {
  markup:
    '<ui-view frame="0 20 320 460"><ui-view id="view" frame="0 0 210 20"></ui-view></ui-view>',
  given({ inspector, view }) {
    inspector.install();
    inspector.tree();
    inspector.adjust(view);
    return { adjust: inspector.adjust };
  },
};

export default {
  inspector: {
    markup: '<ui-view frame="0 0 100 100"></ui-view>',
    check: () => expect(window.tree()).to.contain('[100.0, 100.0]'),
  },
  'print-a-tree': consoleScene,
  'nudge-a-view': {
    ...consoleScene,
    check: ({ view, adjust }) => expect([adjust() === view, view.frame.y]).to.deep.equal([true, 0]),
  },
  'space-views-evenly': {
    ...consoleScene,
    check: ({ view }) => expect(view.frame).to.include({ x: 55, y: 220 }),
  },
};
