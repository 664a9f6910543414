import { expect } from 'chai';
import 'uikit-elements/button';
import 'uikit-elements/slider';
import 'uikit-elements/switch';
import { click, fixture, press, repeatByTouch, until } from '../../harness/index.js';
import { entriesOf } from './support.js';

repeatByTouch();

/** Each control, and the native element that it must behave like. */
const PAIRS = [
  ['<ui-switch name="a"></ui-switch>', '<input type="checkbox" name="a">'],
  ['<ui-slider name="a"></ui-slider>', '<input type="range" name="a">'],
  ['<ui-button type="submit" name="a">A</ui-button>', '<button type="submit" name="a">A</button>'],
  ['<ui-button type="reset" name="a">A</ui-button>', '<button type="reset" name="a">A</button>'],
  ['<ui-button name="a">A</ui-button>', '<button type="button" name="a">A</button>'],
];

function mount(markup, after = '') {
  const form = fixture(`<form><fieldset>${markup}</fieldset>${after}</form>`);
  const submitted = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submitted.push(event.submitter.name);
  });
  return { form, submitted, control: form.querySelector('[name=a]') };
}

describe('a control in a form', () => {
  for (const [ours, native] of PAIRS) {
    it(`is validated as ${native} is`, () => {
      const [actual, expected] = [ours, native].map((markup) => {
        const { form, control } = mount(markup);
        let invalid = 0;
        control.addEventListener('invalid', (event) => (invalid++, event.preventDefault()));
        const look = () => [
          control.willValidate,
          control.checkValidity(),
          control.reportValidity(),
          control.validationMessage,
          form.checkValidity(),
          invalid,
        ];
        const seen = [control.validity.valid, look()];
        control.setCustomValidity('No');
        seen.push(look());
        control.parentNode.disabled = true;
        seen.push(look());
        control.parentNode.disabled = false;
        control.setCustomValidity('');
        return [...seen, look()];
      });
      expect(actual).to.eql(expected);
    });
  }

  for (const [markup] of PAIRS.slice(0, 2)) {
    for (const tag of ['button', 'ui-button']) {
      it(`clicks the first submit ${tag} for Enter in ${markup}`, async () => {
        const { form, control, submitted } = mount(
          markup,
          `<${tag} type="submit" name="go">Go</${tag}>`,
        );
        control.focus();
        await press('Enter');
        expect(submitted).to.eql(['go']);
        form.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
        await press('Enter');
        form.lastElementChild.disabled = true;
        await press('Enter');
        expect(submitted).to.eql(['go']);
      });
    }
  }

  it('stays enabled in the legend of a disabled fieldset', async () => {
    const { form, control } = mount(
      '<legend><ui-switch name="a"></ui-switch></legend><ui-switch name="b" on></ui-switch>',
    );
    form.firstChild.disabled = true;
    await click(control);
    await click(form.elements.b);
    expect([entriesOf(form), form.elements.b.isOn]).to.eql([['a=on'], true]);
  });

  it('is submitted by Enter beside a field named elements', async () => {
    const { form, submitted } = mount(
      '<ui-button type="submit" name="a">A</ui-button>',
      '<input name="elements">',
    );
    form.lastElementChild.focus();
    await press('Enter');
    expect(submitted).to.eql(['a']);
  });

  it('joins the form that it names', () => {
    const form = fixture('<form id="far"></form>');
    const slider = fixture('<ui-slider form="far" name="a" value="0.5"></ui-slider>');
    expect([slider.form === form, entriesOf(form)]).to.eql([true, ['a=0.5']]);
  });

  for (const attribute of ['on', 'checked', 'checked="checked"', 'ison', 'on="no"']) {
    it(`is reset to the state that ${attribute} gave it`, () => {
      const { form, control } = mount(`<ui-switch name="a" ${attribute}></ui-switch>`);
      const { isOn } = control;
      control.click();
      form.reset();
      expect([isOn, control.isOn]).to.eql(Array(2).fill(attribute !== 'on="no"'));
    });
  }

  it('loses the name of a label that it has left', async () => {
    const { form, control } = mount('<label>A <ui-switch name="a"></ui-switch></label>');
    await until(() => control.ariaLabelledByElements?.length);
    form.append(control);
    await until(() => !control.ariaLabelledByElements?.length);
    expect(control.labels).to.eql([]);
  });

  it('keeps the ARIA states that the page gave it', async () => {
    const { control } = mount(
      '<ui-button name="a" aria-pressed="false" aria-disabled="true">A</ui-button>',
    );
    await click(control);
    expect([control.ariaPressed, control.ariaDisabled]).to.eql(['false', 'true']);
    control.isSelected = true;
    expect(control.ariaPressed).to.equal('true');
    control.isSelected = false;
    expect(control.ariaPressed).not.to.equal('true');
  });
});
