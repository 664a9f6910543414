import { expect } from 'chai';
import 'uikit-elements/keyboard-accessories';
import 'uikit-elements/scroll-view';
import 'uikit-elements/text-field';
import 'uikit-elements/text-view';
import 'uikit-elements/view-controller';
import {
  afterTest,
  click,
  fixture,
  nextFrame,
  pointIn,
  press,
  showKeyboard,
  tap,
  until,
  untilStill,
} from '../../harness/index.js';
import {
  FIELD,
  bottomOf,
  comesToRest,
  expectInSight,
  gap,
  overflowBox,
  scrollView,
} from './forms.js';
import { platforms } from './platforms.js';

const HEIGHT = 300;
const ABOVE_KEYBOARD = () => [0, 600 - HEIGHT];
const GROWING = '<ui-text-view scroll-enabled="false"></ui-text-view>';

function page(markup) {
  afterTest(() => scrollTo({ top: 0 }));
  const root = fixture('<div></div>');
  root.innerHTML = markup;
  const host = root.querySelector('#host')?.attachShadow({ mode: 'open' }) ?? root;
  if (host !== root) host.innerHTML = FIELD;
  return [...host.querySelectorAll('ui-text-field, ui-text-view')];
}

const embedded = (content) =>
  `<ui-view-controller style="height: 200px"><ui-view>${content}</ui-view></ui-view-controller>`;

/** Each puts one field `y` down the page. */
const places = {
  'a long page': (y) => gap(y) + FIELD + gap(900),
  'the very end of a page': (y) => gap(y) + FIELD,
  'a text view': (y) => `${gap(y)}<ui-text-view rows="2"></ui-text-view>${gap(900)}`,
  'a shadow root': (y) => `${gap(y)}<div id="host"></div>${gap(900)}`,
  'a plain scroller': (y) =>
    gap(y - 20) + overflowBox(gap(20) + FIELD + gap(300), '90px') + gap(900),
  'nested scrollers': (y) =>
    gap(y - 20) +
    scrollView(gap(10) + overflowBox(gap(10) + FIELD + gap(300), '80px') + gap(300), '100px') +
    gap(900),
  'a controller in a page': (y) => gap(y - 20) + embedded(gap(20) + FIELD) + gap(900),
};

describe('a field in an ordinary page, on iOS,', () => {
  for (const [name, place] of Object.entries(places)) {
    it(`comes out from under the keyboard when it is tapped: ${name}`, async () => {
      const platform = platforms.iOS();
      const [field] = page(place(520));
      const length = document.documentElement.scrollHeight;
      await tap(field);
      await until(() => field.isFirstResponder);
      await platform.show(HEIGHT);
      await expectInSight(field, () => platform.visible(HEIGHT));
      await platform.hide();
      await until(() => document.documentElement.scrollHeight === length);
    });

    it(`is shown when code makes it first responder: ${name}`, async () => {
      const platform = platforms.iOS();
      const [field] = page(place(2000));
      field.becomeFirstResponder();
      await expectInSight(field, () => [0, 600]);
      await platform.show(HEIGHT);
      await expectInSight(field, () => platform.visible(HEIGHT));
    });
  }

  it('is followed from field to field, both ways, below a sticky header', async () => {
    fixture('<style>html { scroll-padding-top: 50px }</style>');
    const fields = page([100, 500, 700].map((space) => gap(space) + FIELD).join(''));
    fields[0].becomeFirstResponder();
    await showKeyboard(HEIGHT);
    for (const index of [1, 2, 0]) {
      fields[index].becomeFirstResponder();
      await expectInSight(fields[index], () => [50, 600 - HEIGHT]);
    }
  });

  it('lets the user scroll away, and comes back for typing', async () => {
    const [field] = page(places['a long page'](520));
    field.becomeFirstResponder();
    await showKeyboard(HEIGHT);
    await comesToRest(field, 284);
    scrollTo({ top: 0 });
    await showKeyboard(HEIGHT);
    expect(await untilStill(() => scrollY)).to.equal(0);
    await press('a');
    await comesToRest(field, 284);
  });

  it('is lifted with a fixed bar', async () => {
    const platform = platforms.iOS();
    const [field] = page(`${gap(2000)}<div style="position: fixed; bottom: 0">${FIELD}</div>`);
    await tap(field);
    await until(() => field.isFirstResponder);
    await platform.show(HEIGHT);
    await comesToRest(field, 300);
    expect(scrollY).to.equal(0);
  });

  it('stays on the keyboard if it is in an accessory view', async () => {
    const [field] = page(FIELD + gap(2000));
    const composer = document.createElement('ui-text-field');
    field.inputAccessoryView = composer;
    field.becomeFirstResponder();
    await until(() => composer.isConnected);
    composer.becomeFirstResponder();
    await showKeyboard(HEIGHT);
    await comesToRest(composer, 300);
    expect(scrollY).to.equal(0);
  });

  it('is scrolled to in a body that is the scroller', async () => {
    fixture('<style>html, body { height: 100%; overflow-x: hidden }</style>');
    const [field] = page(places['a long page'](2000));
    field.becomeFirstResponder();
    await showKeyboard(HEIGHT);
    await expectInSight(field, ABOVE_KEYBOARD);
  });

  async function framedField(y) {
    const source = new URL('stage.html', import.meta.url);
    page(`${gap(400)}<iframe src="${source}" style="border: 0"></iframe>${gap(900)}`);
    const frame = document.querySelector('iframe');
    await until(() => frame.contentWindow.isReady);
    const { body } = frame.contentDocument;
    body.innerHTML = gap(y) + FIELD;
    return [frame, body.lastChild];
  }

  it('is scrolled to in a frame that the keyboard covers', async () => {
    const [frame, field] = await framedField(60);
    field.becomeFirstResponder();
    await showKeyboard(HEIGHT);
    await until(() => frame.getBoundingClientRect().top + bottomOf(field) <= 300);
    expect(field.getBoundingClientRect().top).to.be.at.least(0);
  });

  it('is left to the browser in a frame of another origin, which sees no keyboard', async () => {
    const [frame, field] = await framedField(60);
    Object.defineProperty(frame.contentWindow, 'frameElement', { value: null });
    const input = field.querySelector('input');
    const options = [];
    input.focus = (given) => options.push(given.preventScroll);
    field.becomeFirstResponder();
    expect(options).to.eql([false]);
  });

  it('is left to the browser if that was not told to keep still', async () => {
    const [field] = page(places['a long page'](520));
    field.focus();
    await showKeyboard(HEIGHT);
    expect(await untilStill(() => scrollY)).to.equal(0);
  });
});

describe('with no keyboard', () => {
  it('a field is scrolled to sideways in a plain scroller', async () => {
    const [field] = page(
      `<div style="width: 300px; overflow: auto"><div style="margin-left: 900px; width: 200px">${FIELD}</div></div>`,
    );
    field.becomeFirstResponder();
    await until(() => Math.round(field.getBoundingClientRect().right) === 300);
  });

  it('a click in a text view that is partly in sight scrolls nothing', async () => {
    const [view] = page(`${gap(540)}<ui-text-view>One</ui-text-view>${gap(900)}`);
    await click(pointIn(view, 0.5, 0.1));
    await nextFrame(3);
    expect([view.isFirstResponder, scrollY]).to.eql([true, 0]);
  });
});

describe('the caret of a text view that outgrows its room', () => {
  it('stays above the keyboard in a page, though the browser focused it', async () => {
    const [view] = page(gap(240) + GROWING + gap(900));
    view.focus();
    await showKeyboard(HEIGHT);
    for (let line = 0; line < 3; line++) await press('Enter');
    await comesToRest(view, 284);
  });

  for (const [name, markup] of Object.entries({
    'under a top inset': `<ui-scroll-view content-inset="150 0 0 0" style="height: 600px">${gap(500)}${GROWING}${gap(200)}</ui-scroll-view>`,
    'in a page': gap(500) + GROWING,
  })) {
    it(`stays above the keyboard ${name}`, async () => {
      const [view] = page(markup);
      view.becomeFirstResponder();
      await showKeyboard(HEIGHT);
      for (let line = 0; line < 15; line++) {
        await press('Enter');
        // The last line has 8 points of inset below it.
        await until(() => expect(bottomOf(view)).to.be.within(250, 300 + 8));
      }
    });
  }
});
