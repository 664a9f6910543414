import { until } from '../support/verbs.js';

export default {
  localization: {
    async check() {
      const dots = document.body.appendChild(document.createElement('ui-page-control'));
      dots.numberOfPages = 1500;
      await until(() => dots.getAttribute('aria-valuetext') === '1 von 1.500');
    },
  },
};
