import { expect, spy, until } from '../support/verbs.js';

const markup = '<ui-view id="view" frame="0 0 100 50"></ui-view>';

export default {
  visibility: {
    markup: `<ui-view id="banner" frame="0 0 100 50"></ui-view>
    <dialog open style="inset: 0; margin: 0; width: 200px; height: 100px"></dialog>`,
  },
  observing: { markup, given: () => ({ options: {} }), check: ({ stop }) => stop() },
  'is-it-on-screen': { markup, check: ({ isVisible }) => expect(isVisible).to.equal(true) },
  'pause-a-timer-while-its-view-is-out-of-sight': {
    markup,
    given: ({ view }) => ({ clock: view, pause: spy(), resume: spy() }),
    async check({ clock, pause, resume }) {
      await until(() => resume.calls.length === 1);
      clock.isHidden = true;
      await until(() => pause.calls.length === 1);
    },
  },
  'count-a-banner-as-seen-once': {
    markup,
    given: ({ view }) => ({ banner: view, count: spy() }),
    check: ({ count }) => until(() => count.calls.length === 1),
  },
};
