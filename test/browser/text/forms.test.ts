import { expect } from 'chai';
import 'uikit-elements/full-text-field';
import { UITextField } from 'uikit-elements/text-field';
import { click, compose, commitText, fixture, press, type, until } from '../../harness/index.js';

function formWith(markup) {
  const form = fixture(`<form>${markup}</form>`);
  const field = form.querySelector('ui-text-field');
  const submissions = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submissions.push([...new FormData(form)]);
  });
  return { form, field, input: field.querySelector('input'), submissions };
}

describe('a text field in a form', () => {
  it('is one control, with its value up to date in input and change', async () => {
    const { form, field, input } = formWith('<ui-text-field name="city"></ui-text-field>');
    const seen = [];
    for (const name of ['focus', 'input', 'change', 'blur']) {
      field.addEventListener(name, () => seen.push(`${name} ${field.value}`));
    }
    await click(field);
    await type('Ay');
    field.blur();
    expect(seen).to.eql(['focus ', 'input A', 'input Ay', 'change Ay', 'blur Ay']);
    expect([...form.elements]).to.eql([input]);
    expect([...new FormData(form)]).to.eql([['city', 'Ay']]);
  });

  it('submits on Enter, unless the submit button is disabled', async () => {
    const { form, field, submissions } = formWith(
      '<ui-text-field name="q" text="a"></ui-text-field><button disabled>Go</button>',
    );
    await click(field);
    await press('Enter');
    expect(submissions).to.eql([]);
    form.querySelector('button').disabled = false;
    await press('Enter');
    expect(submissions).to.eql([[['q', 'a']]]);
  });

  it('finds its superview through a form whose fields hide its properties', () => {
    const view = fixture(`<ui-view><form><input name="parentElement" /><input name="shadowRoot" />
      <ui-text-field></ui-text-field></form></ui-view>`);
    expect(view.querySelector('ui-text-field').superview === view).to.equal(true);
  });

  it('validates', () => {
    const { form, field } = formWith('<ui-text-field type="email" required></ui-text-field>');
    expect(field.validity.valueMissing).to.equal(true);
    field.text = 'a@example.com';
    expect(form.checkValidity()).to.equal(true);
    field.setCustomValidity('Taken');
    expect([field.checkValidity(), field.validationMessage]).to.eql([false, 'Taken']);
  });

  it('resets to its attribute, and its clear button follows', async () => {
    const { form, field } = formWith(
      '<ui-text-field text="first" clear-button-mode="always"></ui-text-field>',
    );
    const button = field.shadowRoot.querySelector('button');
    field.text = '';
    expect(button.hidden).to.equal(true);
    form.reset();
    expect(field.text).to.equal('first');
    await until(() => !button.hidden);
  });

  it('is left out when it or its fieldset is disabled', () => {
    const { form, field } = formWith(
      '<fieldset disabled><ui-text-field name="a"></ui-text-field></fieldset>',
    );
    expect([field.becomeFirstResponder(), [...new FormData(form)]]).to.eql([false, []]);
    form.firstElementChild.disabled = false;
    expect(field.becomeFirstResponder()).to.equal(true);
    field.isEnabled = false;
    expect([field.isEditing, field.state, [...new FormData(form)]]).to.eql([
      false,
      ['disabled'],
      [],
    ]);
  });

  it('takes a form by id, as React assigns it', () => {
    const form = fixture('<form id="far"></form>');
    const field = fixture(new UITextField());
    field.form = 'far';
    expect(field.form).to.equal(form);
    field.form = undefined;
    expect(field.form).to.equal(null);
  });

  it('is focused and named by a label around it or for it', async () => {
    const { form, field, input } = formWith(`
      <label for="mail">Mail</label>
      <label><span>Around</span><ui-text-field id="mail"></ui-text-field></label>`);
    const labels = [...form.querySelectorAll('label')];
    for (const target of [labels[0], form.querySelector('span')]) {
      field.blur();
      await click(target);
      expect(field.isEditing).to.equal(true);
    }
    expect(field.labels).to.eql(labels);
    expect(input.ariaLabelledByElements).to.eql([labels[0]]);
  });

  it('passes traits and ARIA on to the input, and takes them back', () => {
    const { field, input } = formWith(`<ui-text-field keyboard-type="email-address"
      return-key-type="next" text-content-type="newPassword" aria-label="Key"></ui-text-field>`);
    const read = () =>
      ['inputmode', 'enterkeyhint', 'autocomplete', 'aria-label'].map((n) => input.getAttribute(n));
    expect(read()).to.eql(['email', 'next', 'new-password', 'Key']);
    for (const name of field.getAttributeNames()) field.removeAttribute(name);
    expect(read()).to.eql([null, null, null, null]);
  });

  it('reports a composition, and survives its text being written back', async () => {
    const { field } = formWith('<ui-text-field></ui-text-field>');
    field.addTarget({ action: () => (field.text = `${field.text}`), for: 'editingChanged' });
    field.becomeFirstResponder();
    await compose('k');
    await compose('か');
    await commitText('蚊');
    expect(field.text).to.equal('蚊');
  });
});

describe("a text field's input", () => {
  it('is adopted from the markup with what it has', () => {
    const { field, input } = formWith(
      '<ui-text-field placeholder="P"><input name="n" value="v"></ui-text-field>',
    );
    expect([...field.children]).to.eql([input]);
    expect([field.name, field.text, input.placeholder]).to.eql(['n', 'v', 'P']);
  });

  it('is waited for while the page streams in', async () => {
    const frame = fixture(
      `<iframe src="${new URL('../keyboard/framed.html', import.meta.url)}"></iframe>`,
    );
    await until(() => frame.contentWindow.customElements.get('ui-text-field'));
    const page = frame.contentDocument.open();
    page.write('<!doctype html><ui-text-field name="a">');
    await until(() => page.querySelector('ui-text-field'));
    expect(page.querySelector('input')).to.equal(null);
    page.write('<input value="served"></ui-text-field><ui-text-field name="b"></ui-text-field>');
    page.close();
    const read = () => [...page.querySelectorAll('input')].map((i) => `${i.name}=${i.value}`);
    await until(() => expect(read()).to.eql(['a=served', 'b=']));
  });

  it('fits a field that is given less height', () => {
    const { field, input } = formWith('<ui-text-field style="height: 30px"></ui-text-field>');
    expect([field.offsetHeight, input.offsetHeight]).to.eql([30, 30]);
  });

  it('is not doubled by cloning, and keeps its text', () => {
    const { form, field } = formWith('<ui-text-field text="old"></ui-text-field>');
    field.text = 'new';
    const clone = form.appendChild(field.cloneNode(true));
    expect([clone.children.length, clone.text]).to.eql([1, 'new']);
  });

  it('gives way to one that arrives later, and comes back when that goes', async () => {
    const { field } = formWith('<ui-text-field name="n"></ui-text-field>');
    field.text = 'kept';
    const late = field.appendChild(document.createElement('input'));
    await until(() => field.children.length === 1);
    expect([late.parentNode, late.name, late.value]).to.eql([field, 'n', 'kept']);
    late.remove();
    await until(() => field.querySelector('input')?.name === 'n');
  });

  it('is 16px or more, fills the field and follows the colour scheme', () => {
    const { form, field, input } = formWith(
      '<ui-text-field style="font-size:9px"></ui-text-field>',
    );
    expect(getComputedStyle(input).fontSize).to.equal('16px');
    expect([input.offsetHeight, input.offsetWidth]).to.eql([44, field.offsetWidth - 24]);
    expect(getComputedStyle(input).color).to.equal('rgb(0, 0, 0)');
    form.style.colorScheme = 'dark';
    expect(getComputedStyle(input).color).to.equal('rgb(255, 255, 255)');
  });

  it('shows secure text in no description or attribute', async () => {
    const { field, input } = formWith(
      '<ui-text-field secure-text-entry type="text"></ui-text-field>',
    );
    await click(field);
    await type('hush');
    expect([input.type, field.text]).to.eql(['password', 'hush']);
    expect(field.description + field.outerHTML).not.to.contain('hush');
    field.isSecureTextEntry = false;
    expect(field.description).to.contain("text = 'hush'");
  });
});
