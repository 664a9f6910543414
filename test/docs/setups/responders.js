import { $, click, expect, press, spy } from '../support/verbs.js';

export default {
  'the-chain': {
    markup:
      '<ui-view-controller id="screen"><ui-view><ui-view id="view"></ui-view></ui-view></ui-view-controller>',
    check: ({ responder }) => expect(responder.id).to.equal('screen'),
  },
  'key-commands': {
    markup: '<ui-view-controller id="controller"><input></ui-view-controller>',
    async check({ controller }) {
      controller.save = spy();
      await click($('input'));
      await press(navigator.platform.startsWith('Mac') ? 'Meta+s' : 'Control+s');
      expect(controller.save.calls.length).to.equal(1);
    },
  },
};
