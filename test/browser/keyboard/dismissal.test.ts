import { expect } from 'chai';
import 'uikit-elements/keyboard-simulator';
import 'uikit-elements/scroll-view';
import { drag, finger, mouse, needs, showKeyboard, until } from '../../harness/index.js';
import { KEYS_HEIGHT, dock, keys, phone, raiseKeys, restsAt } from './dock-support.js';

const TOP = 560 - KEYS_HEIGHT;
const fieldIn = (attributes, windowAttributes?) =>
  phone(
    `<ui-scroll-view ${attributes}><input><div style="height: 2000px"></div></ui-scroll-view>`,
    windowAttributes,
  ).querySelector('input');
const isFocused = (field) => document.activeElement === field;

describe('keyboardDismissMode', () => {
  for (const mode of ['none', 'on-drag']) {
    it(`is obeyed when it is ${mode} and the library drives`, async () => {
      const field = fieldIn(`keyboard-dismiss-mode="${mode}" physics="uikit"`);
      await raiseKeys(field);
      await drag({ from: [200, 250], by: [0, -100] });
      expect(isFocused(field)).to.equal(mode === 'none');
    });
  }

  it('dismisses on a drag that the browser drives', async function () {
    needs(this, 'nativeTouchScroll');
    const field = fieldIn('keyboard-dismiss-mode="on-drag"');
    await raiseKeys(field);
    await drag({ from: [200, 250], by: [0, -100], with: 'touch' });
    await until(() => !dock());
  });

  for (const [name, makePointer] of Object.entries({ mouse, finger })) {
    it(`has the simulated keyboard follow a ${name}, and return or leave`, async () => {
      const physics = name === 'mouse' ? 'physics="uikit" ' : '';
      const field = fieldIn(`${physics}keyboard-dismiss-mode="interactive"`);
      await raiseKeys(field);
      for (const last of [-20, 20]) {
        const pointer = makePointer();
        await pointer.down([200, 100]);
        await pointer.move([200, TOP + 100]);
        await restsAt(keys(), 'top', TOP + 100);
        await pointer.move([200, TOP + 100 + last]);
        await restsAt(keys(), 'top', TOP + 100 + last);
        await pointer.up();
        if (last < 0) await restsAt(keys(), 'top', TOP);
        expect(isFocused(field)).to.equal(last < 0);
      }
      await until(() => !dock());
      await raiseKeys(field);
    });
  }

  it("sends the system's keyboard away when the finger reaches it", async () => {
    const field = fieldIn('keyboard-dismiss-mode="interactive"', '');
    field.focus();
    await showKeyboard(300);
    const pointer = finger();
    await pointer.down([200, 100]);
    await pointer.move([200, 280]);
    expect(isFocused(field)).to.equal(true);
    await pointer.move([200, 330]);
    await until(() => !isFocused(field));
  });
});
