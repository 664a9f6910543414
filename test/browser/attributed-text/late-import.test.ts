import { expect } from 'chai';
import 'uikit-elements/text-field';
import { fixture, until } from '../../harness/index.js';

describe('importing uikit-elements/full-text-field late', () => {
  it('applies what was assigned before, and gives existing fields the members', async () => {
    const field = fixture('<ui-text-field></ui-text-field>');
    field.defaultTextAttributes = { font: '20px serif', kern: 3 };
    const { NSAttributedString } = await import('uikit-elements/full-text-field');
    const style = getComputedStyle(field.firstChild);
    await until(() => style.letterSpacing === '3px');
    expect(style.fontSize).to.equal('20px');

    const attributes = { foregroundColor: 'red' };
    field.attributedPlaceholder = new NSAttributedString({ string: 'Code', attributes });
    expect([field.placeholder, field.getAttribute('ui-placeholder')]).to.eql(['Code', 'color']);
  });
});
