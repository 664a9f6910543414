import { expect } from 'chai';
import 'uikit-elements';
import { fixture, nextFrame } from '../../harness/index.js';

describe('a child that its container gives no slot', () => {
  for (const tag of [
    'ui-page-view-controller',
    'ui-navigation-controller',
    'ui-tab-bar-controller',
  ]) {
    it(`takes no focus from script in a ${tag}`, async () => {
      const screens = '<section><input></section>'.repeat(4);
      const container = fixture(`<${tag} style="height: 300px">${screens}</${tag}>`);
      const fields = container.querySelectorAll('input');
      await nextFrame();
      fields[0].focus();
      fields[3].focus();
      expect([...fields].indexOf(document.activeElement)).to.equal(0);
    });
  }
});
