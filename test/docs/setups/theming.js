import { expect } from '../support/verbs.js';

export default {
  'filled-buttons-and-switches': {
    markup: `<div style="color-scheme: dark">
    <ui-button id="button" configuration="filled">Send</ui-button>
    <ui-switch id="on" on></ui-switch><ui-switch id="off"></ui-switch>
  </div>`,
    check({ button, on, off }) {
      const track = ({ shadowRoot }) =>
        getComputedStyle(shadowRoot.querySelector('[part~=track]')).backgroundColor;
      expect(getComputedStyle(button).color).to.equal('rgb(0, 0, 0)');
      expect(track(on)).to.equal('rgb(221, 160, 221)');
      expect(track(off)).not.to.equal(track(on));
    },
  },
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
