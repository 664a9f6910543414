import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { GlobalRegistrator } from '@happy-dom/global-registrator';

GlobalRegistrator.register();
after(() => GlobalRegistrator.unregister());
const { UITextField } = await import('uikit-elements/text-field');

test('a text field in markup is one input of its form', () => {
  document.body.innerHTML = '<form><ui-text-field name="city" text="Ayr"></ui-text-field></form>';
  const field = document.querySelector('ui-text-field');
  assert.equal(field.children.length, 1);
  assert.deepEqual([...new FormData(document.forms[0])], [['city', 'Ayr']]);
});

test('a text field adopts the input in its markup', async () => {
  document.body.innerHTML = '<ui-text-field name="n"><input value="v"></ui-text-field>';
  await Promise.resolve();
  const field = document.querySelector('ui-text-field');
  assert.deepEqual([field.text, field.children.length, field.firstChild.name], ['v', 1, 'n']);
});

test('a text field begins, changes and ends editing', () => {
  const field = new UITextField();
  const log = [];
  field.delegate = { textFieldShouldEndEditing: () => field.hasText };
  for (const event of ['editingDidBegin', 'editingChanged', 'editingDidEnd']) {
    field.addTarget({ action: () => log.push(event), for: event });
  }
  assert.equal(field.becomeFirstResponder(), false);
  document.body.append(field);
  assert.equal(field.becomeFirstResponder(), true);
  assert.equal(field.resignFirstResponder(), false);
  field.firstChild.value = 'typed';
  field.firstChild.dispatchEvent(new Event('input', { bubbles: true }));
  assert.equal(field.resignFirstResponder(), true);
  assert.deepEqual(log, ['editingDidBegin', 'editingChanged', 'editingDidEnd']);
});

test('a text field refuses bad values and keeps what it had', () => {
  const field = new UITextField();
  field.text = '<b>text</b>';
  assert.throws(() => (field.text = {}), /UITextField\.text must be a string/);
  assert.throws(() => (field.keyboardType = 'piano'), /keyboardType must be one of default/);
  assert.deepEqual([field.text, field.keyboardType], ['<b>text</b>', 'default']);
});

test('the full text field takes attributes, a background and a paste', async () => {
  const { NSAttributedString } = await import('uikit-elements/full-text-field');
  const field = document.body.appendChild(new UITextField());
  field.attributedPlaceholder = new NSAttributedString({ string: 'Code', attributes: { kern: 2 } });
  field.defaultTextAttributes = { kern: 4 };
  field.background = 'field.png';
  field.paste({ itemProviders: ['12\n34'] });
  const { placeholder, text, defaultTextAttributes, background } = field;
  assert.deepEqual(
    [placeholder, text, defaultTextAttributes.kern, background.url],
    ['Code', '12 34', 4, 'field.png'],
  );
});
