import { dockedHeights, updateKeyboard } from '@uikit-elements/keyboard';
import { expect } from 'chai';
import 'uikit-elements/scroll-view';
import { NotificationCenter, UIResponder } from 'uikit-elements/text-field';
import 'uikit-elements/view-controller';
import {
  afterTest,
  emulate,
  fixture,
  hideKeyboard,
  nextFrame,
  press,
  showKeyboard,
  until,
  untilStill,
} from '../../harness/index.js';
import { FIELD, bottomOf, comesToRest, controller, gap, overflowBox, scrollView } from './forms.js';
import { platforms, virtualKeyboard } from './platforms.js';

const CLEAR = 300 - 16;
const screen = (content) => fixture(`<div style="height: 600px">${content}</div>`);
const overlapAt = (element) => getComputedStyle(element).getPropertyValue('--ui-keyboard-overlap');
const distanceToEnd = (list) => list.scrollHeight - list.clientHeight - list.scrollTop;

async function edit(root, height = 300) {
  const field = root.querySelector('ui-text-field');
  field.focus();
  await showKeyboard(height);
  return field;
}

describe("the keyboard's overlap", () => {
  it('is a CSS variable and an event, and allows for a pan', async () => {
    const overlaps = [];
    const listener = ({ detail }) => overlaps.push([detail.overlap, detail.frame?.height]);
    addEventListener('keyboardchange', listener);
    afterTest(() => removeEventListener('keyboardchange', listener));
    const bar = fixture(
      `<div style="position: fixed; bottom: var(--ui-keyboard-overlap)">${FIELD}`,
    );
    await edit(bar);
    expect(bottomOf(bar)).to.equal(300);
    await showKeyboard(300, { offsetTop: 100 });
    expect(bottomOf(bar)).to.equal(400);
    await hideKeyboard();
    expect(bottomOf(bar)).to.equal(600);
    expect(overlaps).to.eql([
      [300, 300],
      [200, 300],
      [0, undefined],
    ]);
  });

  it("is a window's own for its own keyboard, with the accessory view on top", () => {
    const window = fixture('<ui-window style="width: 300px; height: 500px"></ui-window>');
    const overlapWith = (keys, accessory) => {
      dockedHeights.set(window, { keys, accessory });
      updateKeyboard(window);
      return overlapAt(window);
    };
    expect(overlapWith(200, 44)).to.equal('244px');
    expect(overlapAt(document.body)).to.equal('0px');
    expect([overlapWith(0, 44), overlapWith(0, 0)]).to.eql(['44px', '0px']);
  });

  it('ignores the VirtualKeyboard API unless the page opted in', async () => {
    fixture('<input>').focus();
    await virtualKeyboard({ overlaysContent: false }).show(300);
    expect(overlapAt(document.body)).to.equal('0px');
  });

  it("ignores a plugin's event with no usable height", async () => {
    fixture('<input>').focus();
    for (const height of [undefined, 'tall', -5, Infinity]) {
      await platforms['Capacitor with no resizing']().show(height);
      expect(overlapAt(document.body)).to.equal('0px');
    }
  });
});

describe('the caret', () => {
  const STYLE = 'display: block; font: 16px/20px sans-serif; padding: 0; border: 0; height: 900px';
  const editables = {
    textarea: `<textarea style="${STYLE}"></textarea>`,
    contenteditable: `<div contenteditable style="${STYLE}"></div>`,
  };
  for (const [name, markup] of Object.entries(editables)) {
    it(`of a tall ${name} stays clear as it is typed in`, async () => {
      const view = screen(scrollView(gap(200) + markup)).firstChild;
      view.lastChild.focus({ preventScroll: true });
      await showKeyboard(300);
      expect(await untilStill(() => view.contentOffset.y)).to.equal(0);
      for (let line = 0; line < 9; line++) await press('Enter');
      await until(() => expect(view.contentOffset.y).to.be.closeTo(200 + 10 * 20 - CLEAR, 4));
    });
  }
});

describe('a field with no scroll view', () => {
  it("lifts the controller's view, leaving transforms and fixed descendants alone", async () => {
    const root = screen(
      controller(`<p style="position: fixed; top: 0; margin: 0">Bar</p>${gap(500)}${FIELD}`),
    );
    const view = root.querySelector('ui-view');
    const field = await edit(root);
    await comesToRest(field, CLEAR);
    expect(root.querySelector('p').getBoundingClientRect().top).to.equal(0);
    const { transform, translate } = getComputedStyle(view);
    expect([transform, translate, view.style.cssText]).to.eql(['none', 'none', '']);
    await showKeyboard(250);
    await until(() => bottomOf(view) >= 350);
    await hideKeyboard();
    await comesToRest(field, 544);
  });

  it('lifts a low sheet by no more than the keyboard covers', async () => {
    const root = fixture(`<div style="position: fixed; inset: auto 0 0; height: 100px">
      ${controller(gap(56) + FIELD)}</div>`);
    await comesToRest(await edit(root), 300);
  });

  it('lifts a fixed bar in a controller onto the keyboard', async () => {
    const root = screen(controller(`<div style="position: fixed; bottom: 0">${FIELD}</div>`));
    await comesToRest(await edit(root), 300);
    expect(bottomOf(root.querySelector('ui-view'))).to.equal(600);
  });

  it('is left alone under avoids-keyboard="false"', async () => {
    const root = screen(controller(gap(500) + FIELD));
    root.firstChild.setAttribute('avoids-keyboard', 'false');
    await comesToRest(await edit(root), 544);
  });

  it('gives a short page the range that it lacks under an overlaid keyboard', async () => {
    const field = screen(gap(556) + FIELD).lastChild;
    const platform = virtualKeyboard();
    field.focus();
    await platform.show(300);
    await comesToRest(field, 300);
    await platform.hide();
    await until(() => document.documentElement.scrollHeight === 600);
  });
});

describe('a chat', () => {
  const chats = {
    'a scroll view': scrollView,
    'a plain scroller': overflowBox,
  };
  for (const [name, box] of Object.entries(chats)) {
    const chat = (offset) => {
      const root = fixture(`<div style="position: fixed; inset: 0 0 var(--ui-keyboard-overlap);
        display: grid; grid-template-rows: minmax(0, 1fr) auto">${box(gap(2000))}${FIELD}</div>`);
      root.firstChild.scrollTop = offset;
      return root;
    };

    it(`keeps ${name} that was at its end there`, async () => {
      const root = chat(2000);
      await comesToRest(await edit(root), 300);
      expect(distanceToEnd(root.firstChild)).to.equal(0);
      await hideKeyboard();
      expect(distanceToEnd(root.firstChild)).to.equal(0);
    });

    it(`keeps ${name} at its end when the layout shrinks`, async () => {
      const root = chat(2000);
      root.lastChild.focus();
      await emulate({ viewport: { width: 800, height: 300 } });
      await until(() => distanceToEnd(root.firstChild) === 0);
    });

    it(`keeps the reader's place in ${name}`, async () => {
      const root = chat(500);
      await edit(root);
      expect(await untilStill(() => root.firstChild.scrollTop)).to.equal(500);
    });
  }

  it('shows the newest message above a bar that floats over the list', async () => {
    const root =
      screen(`<ui-scroll-view style="height: 100%" content-inset="0 0 44 0">${gap(2000)}</ui-scroll-view>
      <div style="position: fixed; bottom: var(--ui-keyboard-overlap)">${FIELD}</div>`);
    root.firstChild.contentOffset = [0, 1444];
    await edit(root);
    await comesToRest(root.firstChild.firstChild, 256);
  });
});

describe('a form', () => {
  it('is revealed when the layout shrinks in the frame of the focus', async () => {
    const root = screen(overflowBox(gap(500) + FIELD + gap(200)));
    const field = root.querySelector('ui-text-field');
    field.focus();
    root.style.height = '300px';
    visualViewport.dispatchEvent(new Event('resize'));
    await comesToRest(field, CLEAR);
  });

  it('scrolls inside a modal over a locked page', async () => {
    fixture('<style>html { overflow: hidden }</style>');
    const dialog = fixture(
      `<dialog style="height: 500px; padding: 0; border: 0">${gap(600)}${FIELD}${gap(30)}`,
    );
    dialog.showModal();
    await comesToRest(await edit(dialog), CLEAR);
    expect([bottomOf(dialog), dialog.offsetHeight]).to.eql([550, 500]);
  });

  it('lands the tenth time as it did the first, with the bar in place', async function () {
    this.timeout(60_000);
    const platform = platforms.iOS();
    const field = screen(scrollView(gap(500) + FIELD + gap(56))).querySelector('ui-text-field');
    for (let time = 0; time < 10; time++) {
      field.focus();
      await platform.show(300);
      await until(() => !visualViewport.offsetTop && bottomOf(field) === CLEAR);
      await platform.hide();
      await until(() => bottomOf(field) === 544);
    }
  });

  it("keeps the reader's place on dismissal", async () => {
    const root = screen(scrollView(gap(500) + FIELD + gap(900)));
    const field = await edit(root);
    await comesToRest(field, CLEAR);
    field.blur();
    await hideKeyboard();
    await comesToRest(field, CLEAR);
  });

  it('moves a field that has a scroll view beside it, and not that scroll view', async () => {
    const root = screen(scrollView(scrollView(gap(900), '500px') + FIELD + gap(100)));
    await comesToRest(await edit(root), CLEAR);
    expect(root.firstChild.firstChild.contentOffset.y).to.equal(0);
  });

  it('can be inset by hand without being inset twice, and is revealed through an override', async () => {
    const root = screen(scrollView(gap(900) + FIELD + gap(50)));
    const view = root.firstChild;
    const rects = [];
    const { scrollRectToVisible } = view;
    view.scrollRectToVisible = (rect, options) => {
      rects.push(rect);
      return scrollRectToVisible.call(view, rect, options);
    };
    const token = NotificationCenter.default.addObserver({
      forName: UIResponder.keyboardWillShowNotification,
      using({ userInfo }) {
        view.contentInset = [0, 0, userInfo[UIResponder.keyboardFrameEndUserInfoKey].height, 0];
      },
    });
    afterTest(() => NotificationCenter.default.removeObserver(token));
    await comesToRest(await edit(root), CLEAR);
    expect([view.adjustedContentInset.bottom, rects.at(-1).maxY]).to.eql([300, 960]);
  });

  it('survives a delegate that ends editing when the inset changes', async () => {
    const root = screen(scrollView(gap(500) + FIELD));
    const view = root.firstChild;
    view.delegate = { scrollViewDidChangeAdjustedContentInset: () => view.lastChild.blur() };
    await edit(root);
    await nextFrame(2);
    expect([view.adjustedContentInset.bottom, overlapAt(view)]).to.eql([0, '0px']);
  });
});
