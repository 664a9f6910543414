import { expect } from 'chai';
import { UITextField } from 'uikit-elements/text-field';
import { UITextView } from 'uikit-elements/text-view';
import { fixture, type } from '../../harness/index.js';

for (const [Class, tag] of [
  [UITextField, 'ui-text-field'],
  [UITextView, 'ui-text-view'],
]) {
  describe(`${tag} under a framework`, () => {
    it('has a setter for each property that is named as an attribute', () => {
      const element = new Class();
      const names = Class.observedAttributes.filter((name) => name in element);
      expect(names).to.include('form');
      expect(names.filter((name) => !element.__lookupSetter__(name))).to.eql([]);
    });

    it('starts with its defaultValue, and goes back to it when its form is reset', () => {
      const form = fixture(`<form><${tag} defaultValue="one"></${tag}></form>`);
      const element = form.firstElementChild;
      expect([element.value, element.defaultValue]).to.eql(['one', 'one']);
      Object.assign(element, { value: 'two', defaultValue: 'three' });
      expect(element.value).to.equal('two');
      form.reset();
      expect(element.value).to.equal('three');
    });

    it('keeps the caret when a binding writes each edit back later', async () => {
      const element = fixture(`<${tag} value="ad"></${tag}>`);
      element.addEventListener('input', async () => {
        element.value = await element.value.toUpperCase();
      });
      element.becomeFirstResponder();
      element.selectedRange = { location: 1, length: 0 };
      await type('bc');
      expect([element.value, element.selectedRange.location]).to.eql(['ABCD', 3]);
    });
  });
}
