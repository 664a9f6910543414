import { navigationMarkup } from '../support/scenes.js';
import { drag, expect, spy, until } from '../support/verbs.js';

export default {
  'an-animation-controller': {
    markup: navigationMarkup,
    async check({ navigation, detail }) {
      await navigation.pushViewController(detail, { animated: true });
      expect([detail.view.alpha, !!detail.view.window]).to.deep.equal([1, true]);
    },
  },
  'driving-it-with-a-gesture': {
    after: 'an-animation-controller',
    markup: navigationMarkup,
    async check({ navigation, detail, didPan, UIPanGestureRecognizer }) {
      await navigation.pushViewController(detail);
      navigation.view.addGestureRecognizer(new UIPanGestureRecognizer({ action: didPan }));
      for (const [distance, top] of [
        [80, 'detail'],
        [250, 'root'],
      ]) {
        await drag([200, 150], [0, distance]);
        await until(() => !detail.transitionCoordinator);
        expect(navigation.topViewController.id).to.equal(top);
      }
    },
  },
  'animating-alongside': {
    markup: `${navigationMarkup}<ui-view id="badge" alpha="0"></ui-view>`,
    given: () => ({ refresh: spy() }),
    async check({ navigation, Inbox, badge, refresh }) {
      await navigation.pushViewController(new Inbox(), { animated: true });
      expect([badge.alpha, refresh.calls.length]).to.deep.equal([1, 1]);
    },
  },
};
