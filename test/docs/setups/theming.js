import { expect } from '../support/verbs.js';

export default {
  theming: {
    markup: `<ui-navigation-controller id="navigation" prefers-large-titles style="height: 400px">
    <section controller-title="Inbox"><ui-button id="button">Edit</ui-button></section>
  </ui-navigation-controller>`,
    check({ navigation, button }) {
      const title = navigation.shadowRoot.querySelector('[part~=large-title]');
      expect(getComputedStyle(title).fontFamily).to.equal('Georgia, serif');
      expect(button.tintColor.getRed()).to.include({ red: 0.4, green: 0.2, blue: 0.6 });
    },
  },
};
