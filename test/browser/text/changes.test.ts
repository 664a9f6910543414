import { expect } from 'chai';
import 'uikit-elements/full-text-field';
import {
  click,
  devtools,
  engine,
  errorsOf,
  fixture,
  pointIn,
  press,
  skipIn,
  type,
  until,
} from '../../harness/index.js';

const isFirefox = engine === 'firefox';

/** A focused field that logs what its delegate is asked as [text, location, length, string]. */
function asking(attributes, reply = (..._) => true) {
  const form = fixture(
    `<form><ui-text-field ${attributes}></ui-text-field><ui-text-field></ui-text-field></form>`,
  );
  const [field, other] = form.children;
  const [asked, inputs] = [[], []];
  field.delegate = {
    shouldChangeCharactersIn(_, range, string) {
      asked.push([field.text, range.location, range.length, string]);
      return reply(field, range, string);
    },
  };
  form.addEventListener('input', () => inputs.push(field.value));
  field.becomeFirstResponder();
  field.selectedRange = { location: field.text.length, length: 0 };
  return { field, other, asked, inputs, input: field.querySelector('input') };
}

const grouped = (text) => text.replace(/\D/g, '').replace(/(.{4})(?=.)/g, '$1 ');
function formatter(field, { location, length }, string) {
  field.text = grouped(
    field.text.slice(0, location) + string + field.text.slice(location + length),
  );
  return false;
}

async function undoHistory(field) {
  const texts = [];
  while (field.text && texts.length < 12) {
    await undo();
    texts.push(field.text);
  }
  return texts;
}
/** WebKitGTK leaves the undo key to the browser around it. */
const undo = () => (engine === 'webkit' ? document.execCommand('undo') : press('Control+z'));

describe('asking before a change', () => {
  for (const kind of ['text', 'password', 'email', 'number']) {
    it(`gives the place among equal characters in a ${kind} field`, async function () {
      if (/email|number/.test(kind)) skipIn(this, 'firefox', 'it hides the caret of such an input');
      const { field, asked } = asking(`type="${kind}" value="1111"`);
      await press('ArrowLeft');
      await type('1');
      await press('Backspace');
      await press('Delete');
      await press('Shift+ArrowLeft');
      await type('2');
      expect(asked).to.eql([
        ['1111', 3, 0, '1'],
        ['11111', 3, 1, ''],
        ['1111', 3, 1, ''],
        ['111', 2, 1, '2'],
      ]);
      expect(field.text).to.equal('112');
    });

    it(`drops refused edits unseen in a ${kind} field`, async () => {
      const { field, inputs } = asking(`type="${kind}"`, (_, __, string) => /[1-4]/.test(string));
      await type('124');
      await press('ArrowLeft');
      await type('9');
      await press('Backspace');
      await type('3');
      expect(inputs).to.eql(['1', '12', '124', field.text]);
      if (!(isFirefox && /email|number/.test(kind))) expect(field.text).to.equal('1234');
    });
  }

  it('counts the half-typed text of a number', async function () {
    skipIn(this, 'firefox', 'it hides the text of a number input until that is a number');
    const { asked } = asking('type="number"');
    await type('-5');
    expect(asked).to.eql([
      ['', 0, 0, '-'],
      ['-', 1, 0, '5'],
    ]);
  });

  it('sends one `input` for a deletion that the delegate makes itself', async () => {
    const { field, inputs } = asking('value="a-b"', (field) => !(field.text = 'a'));
    field.selectedRange = { location: 2, length: 1 };
    await press('Backspace');
    expect(inputs).to.eql(['a']);
  });

  it('covers a whole emoji and a whole word', async () => {
    const { asked } = asking('value="one two👍🏽"');
    await press('Backspace');
    await press('Control+Backspace');
    expect(asked).to.eql([
      ['one two👍🏽', 7, 4, ''],
      ['one two', 4, 3, ''],
    ]);
  });

  it('covers cut and paste', async () => {
    const { field, asked } = asking('value="abab"');
    field.selectedRange = { location: 0, length: 2 };
    await press('Control+x');
    await press('Control+v');
    expect(asked).to.eql([
      ['abab', 0, 2, ''],
      ['ab', 0, 0, 'ab'],
    ]);
  });

  it('covers a drop, wherever the caret was', async () => {
    const { field, asked } = asking('value="ab"');
    const { x, y } = field.getBoundingClientRect();
    const data = { items: [{ mimeType: 'text/plain', data: 'ab' }], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await devtools('Input.dispatchDragEvent', { type, x: x + 13, y: y + 22, data });
    }
    await until(() => asked.length);
    expect(asked).to.eql([['ab', 0, 0, 'ab']]);
  });

  it('takes back a refused autofill, and formats an accepted one', () => {
    for (const [reply, texts] of [
      [() => false, []],
      [formatter, ['1234 5678']],
    ]) {
      const { field, input, asked, inputs } = asking('', reply);
      field.resignFirstResponder();
      input.value = '12345678';
      input.dispatchEvent(new Event('input', { bubbles: true }));
      expect([asked, inputs, field.text]).to.eql([[['', 0, 0, '12345678']], texts, texts[0] ?? '']);
    }
  });

  it('keeps typed text when the delegate throws or moves the focus', async () => {
    const { field, other } = asking('', (_, __, string) => {
      if (string === 'a') throw new Error('Broken');
      return other.becomeFirstResponder();
    });
    expect(await errorsOf(() => type('abc'))).to.have.length(1);
    expect([field.text, other.text, field.isEditing, other.isEditing]).to.eql([
      'ab',
      'c',
      false,
      true,
    ]);
  });
});

describe('a formatter', () => {
  it('is given no more than maxlength lets in', async () => {
    const { field, asked } = asking('maxlength="9"', formatter);
    await type('1234567890');
    expect([field.text, asked.length]).to.eql(['1234 5678', 8]);
  });

  it('keeps the caret by its digit, and steps over separators', async () => {
    const { field, inputs } = asking('value="1234 5678"', formatter);
    field.selectedRange = { location: 3, length: 0 };
    await type('00');
    expect([field.text, field.selectedRange.location]).to.eql(['1230 0456 78', 6]);
    for (let count = 0; count < 2; count++) await press('Backspace');
    field.selectedRange = { location: 5, length: 0 };
    await press('Backspace');
    expect([field.text, field.selectedRange.location]).to.eql(['1234 5678', 4]);
    expect(inputs).to.eql(['1230 4567 8', '1230 0456 78', '1230 4567 8', '1234 5678']);
  });

  for (const place of ['the delegate', 'a listener']) {
    it(`in ${place} leaves an undo history of formatted texts`, async () => {
      const { field } = asking('', place === 'the delegate' ? formatter : undefined);
      if (place === 'a listener')
        field.addEventListener('input', () => (field.text = grouped(field.text)));
      await type('123456');
      await press('Home');
      await press('Delete');
      expect(field.text).to.equal('2345 6');
      const texts = await undoHistory(field);
      expect([texts[0], texts.at(-1)]).to.eql(['1234 56', '']);
      expect(texts).to.eql(texts.map(grouped));
    });
  }
});

describe('undo', () => {
  it('never brings a refused edit back', async () => {
    const { field } = asking('', (_, __, string) => !!string);
    await type('ab cd');
    await press('Control+Backspace');
    await undo();
    expect(field.text).not.to.be.oneOf(['ab ', 'ab cd']);
  });

  it('costs the clear button no second change event', async () => {
    const { field } = asking('clear-button-mode="always" value="abc"');
    let changes = 0;
    field.addEventListener('change', () => changes++);
    await click(field.shadowRoot.querySelector('button'));
    await press('Tab');
    expect(changes).to.equal(1);
  });

  it('brings back what the clear button took', async () => {
    const { field } = asking('clear-button-mode="always" value="abc"');
    await click(pointIn(field.shadowRoot.querySelector('button'), 0.5, 0.5));
    expect(field.text).to.equal('');
    await undo();
    expect(field.text).to.equal('abc');
  });
});

describe('changes from code', () => {
  it('edit at the selection without asking', () => {
    const { field, asked, inputs } = asking('value="a👨‍👩‍👧"');
    field.deleteBackward();
    field.insertText('\n');
    field.insertText('<b>');
    const from = field.beginningOfDocument;
    field.replace(field.textRange({ from, to: field.position({ from, offset: 1 }) }), {
      withText: 'xy',
    });
    expect([asked, inputs]).to.eql([[], ['a', 'a<b>', 'xy<b>']]);
    expect(field.offset({ from, to: field.selectedTextRange.start })).to.equal(2);
    expect(field.position({ from, offset: 6 })).to.equal(null);
  });

  it('tell of the selection once for each change, as keys do', async () => {
    const { field } = asking('value="abc"');
    const told = [];
    field.delegate = {
      textFieldDidChangeSelection: () => told.push(Object.values(field.selectedRange).join()),
    };
    field.selectAll();
    field.insertText('xy');
    field.text = 'hello';
    await press('ArrowLeft');
    await until(() => told.length > 3);
    expect(told).to.eql(['0,3', '2,0', '5,0', '4,0']);
  });

  it('replace everything once with clearsOnInsertion', async () => {
    const { field, asked } = asking('value="old" clears-on-insertion');
    await type('ab');
    expect([field.text, asked[0]]).to.eql(['ab', ['old', 0, 3, 'a']]);
  });

  it('refuse bad arguments and change nothing', () => {
    const { field } = asking('value="abc"');
    expect(() => (field.selectedRange = { location: -1, length: 0 })).to.throw(
      RangeError,
      'UITextField.selectedRange: location',
    );
    expect(() => (field.selectedTextRange = [0, 1])).to.throw(TypeError, 'textRange({ from, to })');
    expect(() => field.insertText(null)).to.throw(TypeError, 'UITextField.insertText');
    expect(() => (field.leftView = 'icon')).to.throw(TypeError, 'UITextField.leftView');
    expect([field.text, field.selectedRange]).to.eql(['abc', { location: 3, length: 0 }]);
  });
});
