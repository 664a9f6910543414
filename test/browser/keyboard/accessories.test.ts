import { expect } from 'chai';
import { UIButton } from 'uikit-elements/button';
import { keyboardSettings } from 'uikit-elements/keyboard-accessories';
import 'uikit-elements/keyboard-simulator';
import 'uikit-elements/scroll-view';
import 'uikit-elements/text-field';
import { UIView } from 'uikit-elements/full-view';
import { UIViewController } from 'uikit-elements/view-controller';
import {
  afterTest,
  click,
  fixture,
  hideKeyboard,
  press,
  type,
  showKeyboard,
  tap,
  until,
  untilStill,
  warningsOf,
} from '../../harness/index.js';
import {
  KEYS_HEIGHT,
  dock,
  keys,
  phone,
  pressKeys,
  raiseKeys,
  recordHeights,
  restsAt,
} from './dock-support.js';

const FIELD = '<ui-text-field></ui-text-field>';
const bar = (height = 44) => new UIView({ frame: [0, 0, 100, height] });
const focusedId = () => document.activeElement.closest('[id]')?.id;
const toolbarButton = (part) =>
  document.querySelector('ui-keyboard-toolbar').shadowRoot.querySelector(`[part=${part}]`);

describe('an input accessory view', () => {
  it('rides on the simulated keyboard, counts in its frame, and takes presses without a blur', async () => {
    const field = phone(`<div>${FIELD}</div>`).querySelector('ui-text-field');
    const accessory = (field.inputAccessoryView = bar());
    const heights = recordHeights();
    await raiseKeys(field);
    await restsAt(accessory, 'bottom', 560 - KEYS_HEIGHT);
    expect(accessory.offsetWidth).to.equal(390);
    await click(accessory);
    expect(field.isEditing).to.equal(true);
    accessory.frame = [0, 0, 100, 60];
    await restsAt(accessory, 'top', 560 - KEYS_HEIGHT - 60);
    field.resignFirstResponder();
    await until(() => !accessory.isConnected);
    expect(heights).to.eql([KEYS_HEIGHT + 44, KEYS_HEIGHT + 60, 0]);
  });

  const places = {
    'the page': FIELD,
    'a window': `<ui-window style="height: 600px"><div>${FIELD}</div></ui-window>`,
    'a modal dialog': `<dialog style="margin-top: 0">${FIELD}</dialog>`,
  };
  for (const [name, markup] of Object.entries(places)) {
    it(`rests at the foot of ${name}, and rides on the system's keyboard`, async () => {
      const root = fixture(`<div>${markup}</div>`);
      const field = root.querySelector('ui-text-field');
      const accessory = (field.inputAccessoryView = bar());
      root.querySelector('dialog')?.showModal();
      field.becomeFirstResponder();
      await restsAt(accessory, 'bottom', 600);
      const heights = recordHeights();
      await showKeyboard(300);
      await restsAt(accessory, 'bottom', 300);
      expect(heights.at(-1)).to.equal(344);
      expect(document.elementFromPoint(400, 280) === accessory).to.equal(true);
      await hideKeyboard();
      await restsAt(accessory, 'bottom', 600);
      field.resignFirstResponder();
      await until(() => !dock());
    });
  }

  it("can hold the field itself, when it is a first responder controller's", async () => {
    const composer = document.createElement('div');
    const input = composer.appendChild(document.createElement('input'));
    class Chat extends UIViewController {
      get canBecomeFirstResponder() {
        return true;
      }
      get inputAccessoryView() {
        return composer;
      }
    }
    const chat = new Chat();
    phone('').rootViewController = chat;
    const button = chat.view.appendChild(document.createElement('button'));
    button.textContent = 'Other';
    chat.becomeFirstResponder();
    await restsAt(composer, 'bottom', 560);
    await click(input);
    await restsAt(composer, 'bottom', 560 - KEYS_HEIGHT);
    await pressKeys('a', 'Dismiss');
    await restsAt(composer, 'bottom', 560);
    expect([input.value, chat.isFirstResponder]).to.eql(['A', true]);
    await click(button);
    await restsAt(composer, 'bottom', 560);
    chat.resignFirstResponder();
    await until(() => !composer.isConnected);
  });

  it('refuses what is no element, and a view that holds its own responder', async () => {
    const holder = phone(`<div>${FIELD}</div>`, '').firstChild;
    const field = holder.firstChild;
    expect(() => (field.inputAccessoryView = 'bar')).to.throw(TypeError, /inputAccessoryView must/);
    field.inputAccessoryView = holder;
    const warnings = await warningsOf(() => field.becomeFirstResponder());
    field.inputAccessoryView = null;
    expect(warnings.join()).to.match(/must not hold the responder/);
    expect(field.isEditing).to.equal(true);
  });
});

describe('an input view', () => {
  for (const where of ['a window', 'the page']) {
    it(`replaces the keyboard of ${where}, is avoided, and gives the input mode back`, async () => {
      const content = `<ui-scroll-view style="height: 560px"><div style="height: 500px"></div>
        <ui-text-field keyboard-type="number-pad"></ui-text-field><div style="height: 50px"></div></ui-scroll-view>`;
      const [root, foot] = where === 'a window' ? [phone(content), 560] : [fixture(content), 600];
      const field = root.querySelector('ui-text-field');
      const picker = (field.inputView = bar(200));
      field.becomeFirstResponder();
      await restsAt(picker, 'top', foot - 200);
      await restsAt(field, 'bottom', foot - 216);
      expect([field.firstChild.inputMode, !!keys()]).to.eql(['none', false]);
      field.inputView = null;
      field.reloadInputViews();
      expect([field.firstChild.inputMode, !!keys()]).to.eql(['numeric', where === 'a window']);
      await until(() => !picker.isConnected);
    });
  }
});

describe('help with forms', () => {
  const form = (attributes) =>
    phone(`<form ${attributes}><input id="a"><input disabled><input hidden><input type="checkbox">
      <ui-scroll-view style="height: 400px"><div style="height: 700px"></div>
      <ui-text-field id="b"></ui-text-field><div style="height: 700px"></div></ui-scroll-view>
      <div inert><input></div></form>`).firstChild;

  it('is off until asked for', async () => {
    const field = form('').firstChild;
    await raiseKeys(field);
    await press('Enter');
    expect([focusedId(), dock().children.length]).to.eql(['a', 1]);
  });

  it("steps across containers with the toolbar, and Done keeps the reader's place", async () => {
    const root = form('keyboard-toolbar');
    await raiseKeys(root.firstChild);
    expect(toolbarButton('previous').disabled).to.equal(true);
    await click(toolbarButton('next'));
    expect([focusedId(), toolbarButton('next').disabled]).to.eql(['b', true]);
    await click(toolbarButton('previous'));
    expect(focusedId()).to.equal('a');
    await click(toolbarButton('next'));
    const field = root.querySelector('#b');
    await restsAt(field, 'bottom', 560 - KEYS_HEIGHT - 44 - 16);
    await click(toolbarButton('done'));
    await until(() => !dock());
    expect(await untilStill(() => Math.round(field.getBoundingClientRect().bottom))).to.equal(243);
  });

  it('moves on with Return, by the settings unless an attribute says no', async () => {
    keyboardSettings.returnMovesToNextField = true;
    afterTest(() => (keyboardSettings.returnMovesToNextField = false));
    const root = form('return-to-next-field="false"');
    await raiseKeys(root.firstChild);
    await press('Enter');
    expect(focusedId()).to.equal('a');
    root.removeAttribute('return-to-next-field');
    await pressKeys('Enter');
    expect(focusedId()).to.equal('b');
  });

  it('does not press what the end of editing brings under the finger', async () => {
    const box = '<input type="checkbox" hidden style="width: 100%; height: 500px">';
    const window = phone(`<div><input id="a">${box}</div>`, 'tap-to-dismiss');
    const [field, checkbox] = window.querySelectorAll('input');
    field.addEventListener('blur', () => (checkbox.hidden = false));
    field.focus();
    await tap([200, 200]);
    await press('Shift');
    expect([checkbox.hidden, checkbox.checked]).to.eql([false, false]);
  });

  it('ends editing on a tap outside, where the browser would not', async () => {
    const window = phone('<div><input id="a"><button>Keep</button></div>', 'tap-to-dismiss');
    window.addEventListener('mousedown', (event) => event.preventDefault());
    window.querySelector('input').focus();
    await click(window.querySelector('button'));
    expect(focusedId()).to.equal('a');
    await click([200, 300]);
    expect(focusedId()).to.equal(undefined);
  });
});

describe('the turn of a responder with input views', () => {
  class Focusable extends UIViewController {
    get canBecomeFirstResponder() {
      return true;
    }
  }
  class Photo extends UIView {
    get canBecomeFirstResponder() {
      return true;
    }
  }

  it('outlasts a button or a view that takes the focus and then goes', async () => {
    const window = phone('');
    const chat = (window.rootViewController = new Focusable());
    const composer = (chat.inputAccessoryView = bar());
    chat.becomeFirstResponder();
    await restsAt(composer, 'bottom', 560);
    const [inner, outer] = [new UIButton(), new UIButton()];
    const photo = new Photo();
    chat.view.append(inner, photo);
    fixture(outer);
    for (const each of [inner, photo, outer]) {
      expect(each.becomeFirstResponder()).to.equal(true);
      each.remove();
      await restsAt(composer, 'bottom', 560);
    }
  });

  it('ends for a button with a picker of its own', async () => {
    const chat = (phone('').rootViewController = new Focusable());
    chat.inputAccessoryView = bar();
    chat.becomeFirstResponder();
    const button = chat.view.appendChild(new UIButton());
    const picker = (button.inputView = bar(200));
    button.becomeFirstResponder();
    await restsAt(picker, 'bottom', 560);
    button.resignFirstResponder();
    await until(() => !picker.isConnected);
  });

  it('ends with the focus for a read-only field, whose delegate is asked once', async () => {
    const field = phone('<div><ui-text-field readonly></ui-text-field></div>').firstChild
      .firstChild;
    const picker = (field.inputView = bar(200));
    let questions = 0;
    field.delegate = { textFieldShouldBeginEditing: () => ++questions };
    await click(field);
    await restsAt(picker, 'bottom', 560);
    await click([200, 200]);
    await until(() => !picker.isConnected);
    expect(questions).to.equal(1);
  });
});

describe('help with a form that has more than fields', () => {
  it('leads to a field that typing enables, past one with a negative tabindex', async () => {
    const [first, , last] = phone(
      `${FIELD}<ui-text-field tabindex="-1"></ui-text-field><ui-text-field disabled></ui-text-field>`,
      'keyboard-toolbar',
    ).children;
    first.addEventListener('input', () => (last.disabled = false));
    first.becomeFirstResponder();
    const toolbar = await until(() => document.querySelector('ui-keyboard-toolbar'));
    const next = toolbar.shadowRoot.querySelector('[part=next]');
    await restsAt(toolbar, 'bottom', 560);
    expect(next.disabled).to.equal(true);
    await type('a');
    await until(() => !next.disabled);
    await click(next);
    expect(last.isEditing).to.equal(true);
  });

  it('does not take the choice of a suggestion for a tap outside', async () => {
    const [field, option] = phone(`${FIELD}<p role="option">Paris</p>`, 'tap-to-dismiss').children;
    option.addEventListener('mousedown', (event) => event.preventDefault());
    field.becomeFirstResponder();
    await click(option);
    expect(field.isEditing).to.equal(true);
  });
});
