import { dockedHeights, updateKeyboard } from '@uikit-elements/keyboard';
import { expect } from 'chai';
import { NotificationCenter, UIResponder } from 'uikit-elements/text-field';
import {
  afterTest,
  fixture,
  hideKeyboard,
  nextFrame,
  showKeyboard,
  until,
} from '../../harness/index.js';

const center = NotificationCenter.default;
const numbers = ({ x, y, width, height }) => [x, y, width, height];
const endOf = (note) => numbers(note.userInfo[UIResponder.keyboardFrameEndUserInfoKey]);

/** Collects the keyboard's notifications. The test ends only once none is due. */
function observe() {
  const notes = [];
  const using = (note) => note.name.startsWith('UIKeyboard') && notes.push(note);
  const token = center.addObserver({ forName: null, using });
  const names = () => notes.map(({ name }) => name.replace(/UIKeyboard|Notification/g, ''));
  afterTest(async () => {
    document.activeElement.blur();
    await hideKeyboard();
    await until(() => !notes.length || names().at(-1) === 'DidHide');
    center.removeObserver(token);
  });
  return { notes, names };
}

function fakeViewport(values) {
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(visualViewport, name, { configurable: true, value });
    afterTest(() => delete visualViewport[name]);
  }
  visualViewport.dispatchEvent(new Event('resize'));
  return nextFrame(2);
}

describe('the keyboard', () => {
  it("posts UIKit's six notifications, with its frames", async () => {
    fixture('<input>').focus();
    const { notes, names } = observe();
    await showKeyboard(300);
    await until(() => notes.length === 4);
    await hideKeyboard();
    await until(() => notes.length === 8);
    expect(names().join(' ')).to.equal(
      'WillChangeFrame WillShow DidChangeFrame DidShow WillChangeFrame WillHide DidChangeFrame DidHide',
    );
    const { name, userInfo } = notes[1];
    expect(name).to.equal(UIResponder.keyboardWillShowNotification);
    expect(numbers(userInfo[UIResponder.keyboardFrameBeginUserInfoKey])).to.eql([0, 600, 800, 300]);
    expect(userInfo[UIResponder.keyboardAnimationDurationUserInfoKey]).to.equal(0.25);
    expect(endOf(notes[1])).to.eql([0, 300, 800, 300]);
    expect(endOf(notes[5])).to.eql([0, 600, 800, 300]);
  });

  it('needs a focused editable, and catches up when the resize comes first', async () => {
    const box = fixture('<p><input type="checkbox"><input readonly><textarea></textarea></p>');
    const { names } = observe();
    for (const input of box.querySelectorAll('input')) {
      input.focus();
      await showKeyboard(300);
    }
    expect(names()).to.eql([]);
    box.lastChild.focus();
    await until(() => names().includes('WillShow'));
  });

  it('is not a pinch zoom, but is seen through one', async () => {
    fixture('<input>').focus();
    const { notes } = observe();
    await fakeViewport({ scale: 2, width: 400, height: 300 });
    expect(notes).to.eql([]);
    await fakeViewport({ height: 150 });
    expect(endOf(notes[0])).to.eql([0, 150, 800, 300]);
  });

  it("is not iOS 26's leftover 24 pixels, but is an iPad's bar", async () => {
    fixture('<input>').focus();
    const { names } = observe();
    await showKeyboard(55);
    expect(names()).to.include('WillShow');
    await showKeyboard(24, { offsetTop: 24 });
    expect(names()).to.include('WillHide');
  });

  it("allows for a pan, in Chromium's coordinates and in WebKit's", async () => {
    fixture('<input>').focus();
    const { notes } = observe();
    await showKeyboard(300, { offsetTop: 100 });
    expect(endOf(notes[0])).to.eql([0, 400, 800, 300]);
    // In WebKit a pan moves every client rect up, those of fixed elements too.
    fixture('<style>html { translate: 0 -100px }</style>');
    await showKeyboard(310, { offsetTop: 100 });
    expect(endOf(notes.at(-1))).to.eql([0, 290, 800, 310]);
  });

  it('stays up between fields, and hides before editing ends', async () => {
    const { children } = fixture('<p><ui-text-field></ui-text-field><ui-text-field>');
    const { names } = observe();
    children[0].becomeFirstResponder();
    await showKeyboard(300);
    children[1].becomeFirstResponder();
    await until(() => names().includes('DidShow'));
    expect(names()).to.have.length(4);
    let lastAtEnd;
    children[1].delegate = { textFieldDidEndEditing: () => (lastAtEnd = names().at(-1)) };
    children[1].resignFirstResponder();
    expect(lastAtEnd).to.equal('WillHide');
  });

  it('can come from another source, for one window', async () => {
    const window = fixture('<ui-window style="width: 300px; height: 500px"></ui-window>');
    const { notes } = observe();
    for (const keys of [200, 0]) {
      dockedHeights.set(window, { keys, accessory: 0 });
      updateKeyboard(window);
    }
    expect(notes.every(({ object }) => object === window)).to.equal(true);
    expect([endOf(notes[0]), endOf(notes.at(-1))]).to.eql([
      [0, 300, 300, 200],
      [0, 500, 300, 200],
    ]);
  });

  it('reaches a frame of the same origin, in its coordinates', async () => {
    const frame = fixture(`<iframe style="margin-top: 100px; width: 400px; height: 450px; border: 0"
      src="${new URL('framed.html', import.meta.url)}"></iframe>`);
    await until(() => frame.contentWindow.keyboardFrames);
    frame.contentDocument.querySelector('input').focus();
    await showKeyboard(300);
    await until(() => frame.contentWindow.keyboardFrames.length);
    expect(numbers(frame.contentWindow.keyboardFrames[0])).to.eql([0, 200, 400, 300]);
  });
});
