import { expect } from 'chai';
import 'uikit-elements/scroll-view';
import 'uikit-elements/text-field';
import {
  fixture,
  hideKeyboard,
  nextFrame,
  showKeyboard,
  until,
  untilStill,
} from '../../harness/index.js';
import { FIELD, comesToRest, gap } from './forms.js';

const MARGIN = 16;
const scroller = (height, content, attributes = '') =>
  `<ui-scroll-view style="height: ${height}px" ${attributes}>${content}</ui-scroll-view>`;

describe('keyboard avoidance', () => {
  const editables = {
    'a text field': FIELD,
    'a plain input': '<input style="display: block">',
    'editable content': '<div contenteditable>Text</div>',
  };
  for (const [name, markup] of Object.entries(editables)) {
    it(`lifts ${name} by the least distance, and the inset goes with the keyboard`, async () => {
      const view = fixture(scroller(500, gap(400) + markup + gap(50)));
      view.children[1].focus();
      await showKeyboard(300);
      expect([view.adjustedContentInset.bottom, view.contentInset.bottom]).to.eql([200, 0]);
      await comesToRest(view.children[1], 300 - MARGIN);
      expect(view.scrollWidth).to.equal(view.clientWidth);
      await hideKeyboard();
      expect(view.adjustedContentInset.bottom).to.equal(0);
    });
  }

  it('shows the last field of a long form, with or without a keyboard', async () => {
    const view = fixture(scroller(600, gap(900) + FIELD));
    view.lastChild.becomeFirstResponder();
    await comesToRest(view.lastChild, 600);
    await showKeyboard(300);
    await comesToRest(view.lastChild, 300);
  });

  it('brings a field out from under a bar, with no keyboard', async () => {
    const view = fixture(scroller(600, gap(540) + FIELD + gap(400), 'content-inset="0 0 80 0"'));
    view.subviews[0].becomeFirstResponder();
    await comesToRest(view.subviews[0], 600 - 80 - MARGIN);
  });

  it('leaves a clear field alone, then follows the focus and the height', async () => {
    const view = fixture(scroller(600, gap(100) + FIELD + gap(400) + FIELD + gap(400)));
    const [first, second] = view.subviews;
    first.becomeFirstResponder();
    await showKeyboard(300);
    await comesToRest(first, 144);
    second.becomeFirstResponder();
    await comesToRest(second, 300 - MARGIN);
    await showKeyboard(350);
    await comesToRest(second, 250 - MARGIN);
    second.resignFirstResponder();
    await until(() => view.adjustedContentInset.bottom === 0);
  });

  it('does not pull back a user who scrolled away', async () => {
    const view = fixture(scroller(600, gap(100) + FIELD + gap(900)));
    view.subviews[0].becomeFirstResponder();
    await showKeyboard(300);
    view.contentOffset = [0, 400];
    await showKeyboard(300);
    expect(await untilStill(() => view.contentOffset.y)).to.equal(400);
  });

  it('reveals again when the layout shrinks instead of the viewport', async () => {
    const view = fixture(scroller(600, gap(500) + FIELD));
    view.lastChild.becomeFirstResponder();
    await nextFrame(2);
    view.style.height = '300px';
    visualViewport.dispatchEvent(new Event('resize'));
    await comesToRest(view.lastChild, 300);
    expect(view.adjustedContentInset.bottom).to.equal(0);
  });

  it('lifts a nested scroll view that is wholly covered', async () => {
    const view = fixture(scroller(600, gap(400) + scroller(150, gap(300) + FIELD) + gap(100)));
    const field = view.querySelector('ui-text-field');
    field.becomeFirstResponder();
    await showKeyboard(300);
    await comesToRest(field, 300 - MARGIN);
  });

  it('follows the focus within a shadow root', async () => {
    const root = fixture('<div></div>').attachShadow({ mode: 'open' });
    root.innerHTML = scroller(600, FIELD + gap(400) + FIELD + gap(400));
    const [first, second] = root.querySelectorAll('ui-text-field');
    first.becomeFirstResponder();
    await showKeyboard(300);
    await comesToRest(first, 44);
    second.becomeFirstResponder();
    await comesToRest(second, 300 - MARGIN);
  });

  it('can be turned off', async () => {
    const view = fixture(scroller(600, gap(500) + FIELD, 'avoids-keyboard="false"'));
    view.lastChild.becomeFirstResponder();
    await showKeyboard(300);
    await comesToRest(view.lastChild, 544);
    expect(view.adjustedContentInset.bottom).to.equal(0);
  });
});
