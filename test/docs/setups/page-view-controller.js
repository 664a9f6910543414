import { $, drag, until } from '../support/verbs.js';

export default {
  'a-book': {
    markup:
      '<ui-page-view-controller id="pager" transition-style="page-curl"><p>1</p><p>2</p></ui-page-view-controller>',
    async check({ pager }) {
      await until(() => pager.viewControllers.length === 2);
    },
  },
  'page-view-controller': {
    async check() {
      await drag([100, 150], [800, 0]);
      await until(() => $('ui-page-view-controller').currentIndex === 1);
    },
  },
  'a-data-source': {
    markup:
      '<ui-page-view-controller id="pager" style="width: 400px; height: 300px"></ui-page-view-controller>',
    async check({ pager }) {
      await drag([50, 150], [300, 0]);
      await until(() => pager.viewControllers[0].textContent === '-1');
    },
  },
};
