import { expect } from 'chai';
import 'uikit-elements/keyboard-simulator';
import 'uikit-elements/scroll-view';
import 'uikit-elements/text-field';
import {
  click,
  emulate,
  engine,
  mouse,
  nextFrame,
  press,
  tap,
  until,
} from '../../harness/index.js';
import {
  KEYS_HEIGHT,
  dock,
  keyFor,
  keys,
  phone,
  pressKeys,
  raiseKeys,
  recordHeights,
  restsAt,
} from './dock-support.js';

const fieldIn = (markup) => phone(`<div>${markup}</div>`).querySelector('input,textarea,p');

describe('the keyboard simulator', () => {
  it('slides up once for two fields, is avoided, and goes with the focus', async () => {
    const window = phone(`<ui-scroll-view><div style="height: 480px"></div>
      <ui-text-field></ui-text-field><ui-text-field></ui-text-field>
      <div style="height: 50px"></div></ui-scroll-view>`);
    const [first, second] = window.querySelectorAll('ui-text-field');
    const heights = recordHeights();
    await raiseKeys(first);
    second.becomeFirstResponder();
    await restsAt(second, 'bottom', 560 - KEYS_HEIGHT - 16);
    await pressKeys('Dismiss');
    await until(() => !dock());
    expect(heights).to.eql([KEYS_HEIGHT, 0]);
    expect(window.firstChild.adjustedContentInset.bottom).to.equal(0);
  });

  it('does not press what it uncovers when a finger puts it away', async () => {
    const window = phone(`<div><ui-text-field></ui-text-field>
      <input type="checkbox" style="display: block; width: 100%; height: 500px"></div>`);
    const field = window.querySelector('ui-text-field');
    await raiseKeys(field);
    // As under reduced motion, it goes at once.
    field.addEventListener('blur', () => (dock().style.visibility = 'hidden'));
    await tap(keyFor('Dismiss'));
    await until(() => !dock());
    expect(window.querySelector('[type=checkbox]').checked).to.equal(false);
  });

  it("leaves undo and redo working after a formatter's answer to its delete key", async () => {
    const field = phone('<ui-text-field keyboard-type="numberPad"></ui-text-field>').firstChild;
    const grouped = (text) => text.replace(/\D/g, '').replace(/(.{4})(?=.)/g, '$1 ');
    field.delegate = {
      shouldChangeCharactersIn(_, { location, length }, string) {
        const { text } = field;
        field.text = grouped(text.slice(0, location) + string + text.slice(location + length));
        return false;
      },
    };
    await raiseKeys(field);
    await pressKeys(...'411122223');
    field.selectedRange = { location: 7, length: 0 };
    await pressKeys('Backspace');
    const texts = [field.text];
    for (const [command, keys] of Object.entries({ undo: 'Control+z', redo: 'Control+Shift+z' })) {
      // WebKitGTK leaves these keys to the browser around it.
      await (engine === 'webkit' ? document.execCommand(command) : press(keys));
      texts.push(field.text);
    }
    expect(texts).to.eql(['4111 2223', '4111 2222 3', '4111 2223']);
  });

  it('holds Shift for Return only if the user pressed it', async () => {
    const field = fieldIn('<textarea></textarea>');
    field.onkeydown = ({ key, shiftKey }) => key !== 'Enter' || shiftKey;
    await raiseKeys(field);
    await pressKeys('Enter', 'a', 'Enter', 'Shift', 'Enter', 'Enter');
    expect(field.value).to.equal('A\n');
  });

  for (const markup of ['<input>', '<textarea></textarea>', '<p contenteditable></p>']) {
    it(`types into ${markup} and never takes its focus`, async () => {
      const field = fieldIn(markup);
      let blurs = 0;
      field.addEventListener('blur', () => blurs++);
      await raiseKeys(field);
      await pressKeys('h', 'i', 'numbers', '1', 'symbols', '#', 'Space', 'a', 'x', 'Backspace');
      expect([field.value ?? field.textContent, blurs]).to.eql(['Hi1# a', 0]);
    });
  }

  it("types into a modal dialog in its window, from the page's foot", async () => {
    const input = fieldIn('<dialog style="margin: 0"><input autocapitalize="none"></dialog>');
    input.parentNode.showModal();
    await until(keys);
    await restsAt(keys(), 'bottom', innerHeight);
    await pressKeys('a');
    expect(input.value).to.equal('a');
  });

  it('types with a finger', async () => {
    const field = fieldIn('<input autocapitalize="none">');
    await raiseKeys(field);
    await tap(keyFor('q'));
    await until(() => field.value === 'q');
    expect(document.activeElement === field).to.equal(true);
  });

  it('shifts one letter, and locks on a double press', async () => {
    const field = fieldIn('<input autocapitalize="none">');
    await raiseKeys(field);
    await pressKeys('Shift', 'a', 'b');
    const shift = keyFor('Shift');
    // In one task, so that a slow machine cannot pull the two presses apart.
    for (const type of ['pointerdown', 'pointerup', 'pointerdown', 'pointerup']) {
      shift.dispatchEvent(new PointerEvent(type, { bubbles: true, composed: true }));
    }
    await pressKeys('c', 'd');
    expect(field.value).to.equal('AbCD');
  });

  it('sends the events of a real key, obeys a veto and maxlength, and can be undone', async () => {
    const field = fieldIn('<input type="email" maxlength="2">');
    const log = [];
    for (const type of ['keydown', 'beforeinput', 'input', 'keyup']) {
      field.addEventListener(type, (event) => {
        log.push(`${type} ${event.key ?? event.data}`);
        if (event.data === 'x') event.preventDefault();
      });
    }
    await raiseKeys(field);
    await pressKeys('a');
    expect(log).to.eql(['keydown a', 'beforeinput a', 'input a', 'keyup a']);
    await pressKeys('x', '@', 'b');
    expect(field.value).to.equal('a@');
    document.execCommand('undo');
    expect(field.value).to.be.oneOf(['', 'a']);
  });

  it('repeats a held delete key', async () => {
    const field = fieldIn('<input>');
    field.value = 'abcd';
    await raiseKeys(field);
    field.setSelectionRange(4, 4);
    const pointer = mouse();
    await pointer.down(keyFor('Backspace'));
    await until(() => field.value === '');
    await pointer.up();
  });

  it('submits on Return unless the delegate refuses, and breaks lines in a textarea', async () => {
    const window = phone(`<form><ui-text-field return-key-type="go"></ui-text-field>
      <textarea></textarea><button name="ok"></button></form>`);
    const [field, area] = window.firstChild.children;
    const submitters = [];
    window.addEventListener('submit', (event) => {
      event.preventDefault();
      submitters.push(event.submitter.name);
    });
    await raiseKeys(field);
    expect(keyFor('Enter').textContent).to.equal('go');
    await pressKeys('Enter');
    field.delegate = { textFieldShouldReturn: () => false };
    await pressKeys('Enter');
    area.focus();
    await pressKeys('a', 'Enter', 'b');
    expect([submitters, area.value]).to.eql([['ok'], 'A\nB']);
  });

  it('takes its layout from the field', async () => {
    const expected = {
      'type=email': '@',
      'type=url': '.com',
      'type=tel': 'dialling',
      'type=number': 'symbols',
      'inputmode=numeric': 'Blank',
    };
    const window = phone(
      `<div>${Object.keys(expected)
        .map((each) => `<input ${each}>`)
        .join('')}</div>`,
    );
    Object.values(expected).forEach((key, index) => {
      window.querySelectorAll('input')[index].focus();
      expect(!!keyFor(key), key).to.equal(true);
    });
  });

  it('stays away from fields that take no typing, other windows and touch screens', async () => {
    const window = phone(
      '<div><input inputmode="none"><input readonly><input type="date"><input></div>',
    );
    const fields = [...window.querySelectorAll('input')];
    const plain = fields.pop();
    for (const field of fields) {
      field.focus();
      expect(!!keys()).to.equal(false);
    }
    await raiseKeys(plain);
    window.simulatedKeyboard = false;
    await until(() => !dock());
    await emulate({ viewport: { width: 390, height: 800, mobile: true } });
    window.simulatedKeyboard = true;
    await nextFrame();
    expect(!!keys()).to.equal(false);
  });

  it('goes when its field is removed', async () => {
    const field = fieldIn('<input>');
    await raiseKeys(field);
    field.remove();
    await until(() => !dock());
  });

  it('lets a click land on a button that the keyboard has lifted', async () => {
    const window = phone(
      `<ui-scroll-view><div style="height: 500px"></div><div style="display: flex"><input><button>Go</button></div></ui-scroll-view>`,
    );
    const button = window.querySelector('button');
    let clicks = 0;
    button.addEventListener('click', () => clicks++);
    await raiseKeys(window.querySelector('input'));
    await restsAt(window.querySelector('input'), 'bottom', 560 - KEYS_HEIGHT);
    const pointer = mouse();
    await pointer.down(button);
    for (let frame = 0; frame < 5; frame++) await nextFrame();
    await pointer.up();
    await until(() => !dock());
    expect([clicks, button.matches(':focus-visible')]).to.eql([1, false]);
    await click(window.querySelector('input'));
    await until(keys);
  });
});
