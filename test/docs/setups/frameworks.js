import { $, click, expect, spy, type, until } from '../support/verbs.js';

export default {
  lit: {
    async given() {
      const { html } = await import('lit');
      return {
        index: 1,
        name: 'Ada',
        photos: [{ id: 'heron' }, { id: 'wren' }],
        renderPhoto: ({ id }) => html`<p>${id}</p>`,
        delegate: {},
        onPageChange: spy(),
        onInput: spy(),
      };
    },
    async check({ template, onInput }) {
      const { render } = await import('lit');
      render(template, document.body);
      await until(() => $('ui-page-view-controller').viewControllers[0]?.textContent === 'wren');
      await click($('ui-text-field'));
      await type('m');
      expect([$('ui-text-field').text, onInput.calls.length]).to.deep.equal(['Adam', 1]);
    },
  },
};
