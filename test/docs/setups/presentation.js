import { instantAnimator } from '../support/scenes.js';
import { $, box, click, expect, rest, spy, until } from '../support/verbs.js';

const hostMarkup = `<ui-window style="width: 400px; height: 600px">
  <ui-view-controller id="host"></ui-view-controller>
</ui-window>`;

export default {
  presentation: {
    async check({ filters }) {
      await click($('[command="--present"]'));
      await until(() => filters.view.window);
      await rest();
      await click($('[command="--dismiss"]'));
      await until(() => !filters.view.window);
    },
  },
  'from-code': {
    markup: hostMarkup,
    given: ({ host, UIViewController }) => ({
      this: host,
      Editor: class extends UIViewController {},
    }),
    check: ({ editor }) =>
      expect([editor.isViewLoaded, editor.isConnected]).to.deep.equal([true, false]),
  },
  sheets: {
    markup: hostMarkup,
    given: ({ UIViewController }) => ({ list: new UIViewController() }),
    async check({ host, list, sheet }) {
      expect(sheet.selectedDetentIdentifier).to.equal('large');
      sheet.selectedDetentIdentifier = 'bar';
      await host.present(list);
      await until(() => box(list)[1] === 600 - 80);
    },
  },
  alerts: {
    markup: hostMarkup,
    given: ({ host }) => ({ this: host, remove: spy() }),
    async check({ host, alert, remove, rename }) {
      await rest();
      await click(alert.actions[0]);
      await until(() => remove.calls.length === 1);
      await host.present(rename);
      expect([rename.textFields.length, rename.preferredAction.title]).to.deep.equal([1, 'Save']);
    },
  },
  'custom-transitions': {
    markup: hostMarkup,
    given: ({ UIViewController }) => ({
      detail: new UIViewController(),
      zoomIn: instantAnimator(),
      zoomOut: instantAnimator(),
      isPanning: false,
    }),
    async check({ host, detail, zoomIn, zoomOut }) {
      await host.present(detail, { animated: true });
      await detail.dismiss({ animated: true });
      expect([zoomIn.calls.length, zoomOut.calls.length]).to.deep.equal([1, 1]);
    },
  },
  'dim-a-screen-and-present-over-it': {
    markup: hostMarkup,
    given: ({ host, UIViewController }) => ({ this: host, picker: new UIViewController() }),
    async check({ dimming, picker }) {
      $('ui-window').style.width = '500px';
      await until(() => [dimming, picker].every((each) => `${box(each)}` === '0,0,500,600'));
    },
  },
};
