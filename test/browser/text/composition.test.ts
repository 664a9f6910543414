import { expect } from 'chai';
import 'uikit-elements/button';
import { UIHoverGestureRecognizer, UITapGestureRecognizer } from 'uikit-elements/gestures';
import 'uikit-elements/full-text-field';
import 'uikit-elements/text-view';
import {
  click,
  commitText,
  compose,
  fixture,
  mouse,
  press,
  tap,
  type,
  until,
} from '../../harness/index.js';

const digits = (_, __, string) => /^\d*$/.test(string);
const limit = (most) => (field, range, string) =>
  field.text.length - range.length + string.length <= most;
const grouped = (text) => text.replace(/\D/g, '').replace(/(.{4})(?=.)/g, '$1 ');

/** Composes a word a letter at a time, as Android's keyboard does. */
async function spell(word) {
  for (let length = 1; length <= word.length; length++) await compose(word.slice(0, length));
}

for (const [tag, question] of [
  ['ui-text-field', 'shouldChangeCharactersIn'],
  ['ui-text-view', 'shouldChangeTextIn'],
]) {
  /** A focused field that logs what its delegate is asked as [text, location, length, string]. */
  const asking = (attributes, reply = (..._) => true, beside = '') => {
    const form = fixture(`<form><${tag} name="f" ${attributes}></${tag}>${beside}</form>`);
    const [field, other] = form.children;
    const [asked, inputs] = [[], []];
    field.delegate = {
      [question](_, range, string) {
        asked.push([field.text, range.location, range.length, string]);
        return reply(field, range, string);
      },
    };
    form.addEventListener('input', () => inputs.push(field.value));
    form.addEventListener('submit', (event) => event.preventDefault());
    field.becomeFirstResponder();
    field.selectedRange = { location: field.text.length, length: 0 };
    return { form, field, other, asked, inputs, input: field.firstElementChild };
  };

  describe(`a composition in a ${tag}`, () => {
    it('is reported as it goes, and put to the delegate once, at commit', async () => {
      const { field, asked, inputs } = asking('value="a"');
      await compose('k');
      await compose('かな');
      expect([asked, inputs]).to.eql([[], ['ak', 'aかな']]);
      expect(field.textIn(field.markedTextRange)).to.equal('かな');
      await commitText('仮名');
      expect(asked).to.eql([['a', 1, 0, '仮名']]);
      expect([field.text, field.markedTextRange]).to.eql(['a仮名', null]);
    });

    for (const [name, reply, word, kept] of [
      ['the letters that fit', limit(6), 'Chris', '<Chri>'],
      ['the characters that are allowed', digits, 'a1👍🏽2', '<12>'],
      ['nothing if all is refused', digits, 'abc', '<>'],
    ]) {
      it(`keeps ${name}`, async () => {
        const { field, inputs } = asking('value="<>"', reply);
        field.selectedRange = { location: 1, length: 0 };
        await compose(word);
        await commitText(word);
        expect([field.text, inputs.at(-1)]).to.eql([kept, kept]);
        expect(field.selectedRange).to.eql({ location: kept.length - 1, length: 0 });
      });
    }

    it('keeps what is allowed when the focus moves on', async () => {
      const { field, other } = asking('', limit(4), '<input>');
      await spell('Chris');
      await tap(other);
      expect([field.text, other.value, document.activeElement]).to.eql(['Chri', '', other]);
    });

    it('is formatted at commit', async () => {
      const { field } = asking('', (field, _, string) => !(field.text = grouped(string)));
      await compose('12345');
      await commitText('12345');
      expect(field.text).to.equal('1234 5');
    });

    for (const [when, defer] of [
      ['at once', (task) => task()],
      ['in a microtask', queueMicrotask],
    ]) {
      it(`is not broken by a listener that assigns ${when}`, async () => {
        const { field, input } = asking('');
        const format = () => {
          field.text = field.text.toUpperCase();
          field.selectedRange = { location: 0, length: 0 };
        };
        field.addEventListener('input', () => defer(format));
        await spell('ab');
        expect([input.value, input.selectionStart]).to.eql(['ab', 2]);
        await commitText('abc');
        expect(field.text).to.equal('ABC');
      });
    }

    it('is not broken by a binding that lags a step behind', async () => {
      const { field } = asking('');
      await spell('かな');
      field.text = 'か';
      await commitText('仮名');
      expect(field.text).to.equal('仮名');
    });

    it('is not broken by a hover, or by writing back what is there', async () => {
      const { field, other } = asking('', undefined, '<ui-view style="height: 50px"></ui-view>');
      let hovers = 0;
      other.addGestureRecognizer(new UIHoverGestureRecognizer({ action: () => hovers++ }));
      await compose('かな');
      await mouse().move(other);
      await until(() => hovers);
      Object.assign(field, { text: field.text, selectedRange: field.selectedRange });
      await commitText('仮名');
      expect(field.text).to.equal('仮名');
    });

    for (const [name, [edit, text]] of Object.entries({
      text: [(field) => (field.text = '7'), '78'],
      value: [(field) => (field.value = ''), '8'],
      insertText: [(field) => field.insertText('!'), '12!8'],
      deleteBackward: [(field) => field.deleteBackward(), '18'],
      replace: [(field) => field.replace(field.selectedTextRange, { withText: '-' }), '12-8'],
      selectedRange: [(field) => (field.selectedRange = { location: 0, length: 1 }), '82'],
      selectAll: [(field) => field.selectAll(), '8'],
      'a reset': [(field) => field.form.reset(), '8'],
    })) {
      it(`gives way at once to ${name}, and the next one starts afresh`, async () => {
        const { field, asked } = asking('', digits);
        await spell('1a2');
        edit(field);
        expect(field.text).not.to.include('a');
        expect(field.markedTextRange).to.equal(null);
        await compose('8');
        await commitText('8');
        expect([field.text, asked.at(-1)[3]]).to.eql([text, '8']);
      });
    }

    it('really ends when it is committed as it stands', async () => {
      const { form, field } = asking('value="a "');
      const events = [];
      for (const type of ['compositionend', 'change'])
        form.addEventListener(type, () => events.push(type));
      await spell('one');
      form.requestSubmit();
      expect(events).to.eql(['compositionend']);
      await compose('x');
      await commitText('x');
      field.resignFirstResponder();
      expect([field.text, events.at(-1)]).to.eql(['a onex', 'change']);
    });

    it('is cut to maxlength, sparing the text after it', async () => {
      const { form, field, inputs } = asking('value="<>" maxlength="5"');
      field.selectedRange = { location: 1, length: 0 };
      await spell('abcde');
      form.click();
      expect([field.text, inputs.at(-1)]).to.eql(['<abc>', '<abc>']);
    });

    for (const [name, [markup, listen]] of Object.entries({
      'a target': [
        '<ui-button>Save</ui-button>',
        (button, action) => button.addTarget({ action, for: 'touchUpInside' }),
      ],
      'a target of touchDown': [
        '<ui-button>Save</ui-button>',
        (button, action) => button.addTarget({ action, for: 'touchDown' }),
      ],
      'a recognizer': [
        '<ui-view style="height: 50px"></ui-view>',
        (view, action) => view.addGestureRecognizer(new UITapGestureRecognizer({ action })),
      ],
      'a native button that leaves the focus alone': [
        '<button type="button">Save</button>',
        (button, action) => {
          button.onmousedown = (event) => event.preventDefault();
          button.onclick = action;
        },
      ],
    })) {
      for (const activate of [tap, click]) {
        it(`is committed before ${name} hears of a ${activate.name}`, async () => {
          const { field, other } = asking('', digits, markup);
          const read = [];
          listen(other, () => read.push(field.text));
          await spell('1a2');
          await activate(other);
          await until(() => read.length);
          expect(read).to.eql(['12']);
        });
      }
    }

    it('is committed before a form is submitted, and before the delegate is asked to end', async () => {
      const { form, field } = asking('', digits);
      const read = [];
      form.addEventListener('submit', () => read.push(new FormData(form).get('f')));
      const shouldEnd = () => !!read.push(field.text);
      field.delegate.textFieldShouldEndEditing = shouldEnd;
      field.delegate.textViewShouldEndEditing = shouldEnd;
      await spell('1a');
      form.requestSubmit();
      await spell('b2');
      field.resignFirstResponder();
      expect(read).to.eql(['1', '12']);
    });

    it('is committed before Return', async () => {
      const { field, asked } = asking('', digits);
      field.delegate.textFieldShouldReturn = () => !!asked.push([field.text, 1, 0, '\n']);
      await spell('1a');
      await press('Enter');
      expect(asked.at(-1)).to.eql(['1', 1, 0, '\n']);
    });

    it("is over once the page has assigned the control's own value", async () => {
      const { field, input } = asking('', () => false);
      await compose('hel');
      input.value = 'a';
      await type('b');
      expect(field.text).to.equal('a');
    });
  });
}

describe('a composition', () => {
  it('goes with the clear button', async () => {
    const field = fixture('<ui-text-field clear-button-mode="always"></ui-text-field>');
    field.becomeFirstResponder();
    await spell('hel');
    await tap(field.shadowRoot.querySelector('button'));
    await until(() => !field.text);
    await compose('b');
    expect(field.text).to.equal('b');
  });

  it('is committed in an email field, which has no selection API', async () => {
    const field = fixture('<ui-text-field type="email"></ui-text-field>');
    field.delegate = { shouldChangeCharactersIn: limit(4) };
    field.becomeFirstResponder();
    await type('a@');
    await spell('mail');
    field.insertText('.');
    await compose('x');
    expect(field.text).to.equal('a@ma.x');
  });
});

describe("Android's action key", () => {
  const hintOf = (field) => field.querySelector('input').getAttribute('enterkeyhint');

  it('is made to send Return only while something listens for that', () => {
    const field = fixture('<ui-text-field></ui-text-field>');
    expect(hintOf(field)).to.equal(null);
    field.delegate = { textFieldShouldReturn: () => true };
    expect(hintOf(field)).to.equal('enter');
    field.delegate = null;
    expect(hintOf(field)).to.equal(null);
    field.addTarget({ action() {}, for: 'editingDidEndOnExit' });
    field.becomeFirstResponder();
    expect(hintOf(field)).to.equal('enter');
  });

  it('keeps the label that it is given', () => {
    const field = fixture('<ui-text-field></ui-text-field>');
    field.delegate = { textFieldShouldReturn: () => true };
    field.returnKeyType = 'next';
    field.becomeFirstResponder();
    expect(hintOf(field)).to.equal('next');
    field.delegate = null;
    expect(hintOf(field)).to.equal('next');
  });
});
