import { expect } from 'chai';
import { afterTest, errorsOf, fixture, until } from '../../harness/index.js';
import { scenes } from './scenes.js';
import { UIKit, everything, find, mountOpen, settled, tags } from './support.js';

const { setLocalizedStrings } = UIKit;
const SPOKEN = [
  'aria-label',
  'aria-roledescription',
  'aria-valuetext',
  'aria-description',
  'alt',
  'placeholder',
];

const page = await (await fetch('/docs/localization.md')).text();
/** The table in the docs, as the English for each key. */
const english = Object.fromEntries(
  [...page.matchAll(/`(\w+)` "([^"]+)"/g)].map(([, key, text]) => [key, text]),
);
const shouted = Object.fromEntries(Object.keys(english).map((key) => [key, key.toUpperCase()]));

const wordsOnPage = () =>
  everything(document.body)
    .filter((element) => !element.matches('script, style'))
    .flatMap((element) => [
      ...SPOKEN.map((name) => element.getAttribute(name)),
      ...[...element.childNodes].map((node) => node instanceof Text && node.data.trim()),
    ])
    .filter(Boolean);

/** The scenes' own text is in capitals, and a lone letter is a glyph. */
const untranslated = () => wordsOnPage().filter((text) => /[a-z]{2}/.test(text));

const systemItems = [
  ...(await (await fetch('/docs/navigation.md')).text())
    .match(/The system items are.*/)[0]
    .matchAll(/`(\w+)`/g),
].map(([, name]) => name);

const editedTable = (change) => ({
  ...scenes.table,
  open(root) {
    Object.assign(root.firstElementChild, change, { isEditing: true });
    return until(() => find(root, 'ui-table-view-cell-edit-control'));
  },
});

const screens = {
  ...scenes,
  'every tag': { markup: tags.map((tag) => `<${tag}></${tag}>`).join('') },
  'every system item': {
    markup: `<ui-navigation-controller><section>${systemItems
      .map((name) => `<ui-bar-button-item system-item="${name}"></ui-bar-button-item>`)
      .join('')}</section></ui-navigation-controller>`,
  },
  'a screen with no title': {
    ...scenes.navigation,
    markup: scenes.navigation.markup.replace('controller-title="MAIL"', ''),
  },
  'rows to choose': editedTable({ allowsMultipleSelectionDuringEditing: true }),
  'rows to insert': editedTable({ delegate: { editingStyleForRowAt: () => 'insert' } }),
};

function translate(strings) {
  afterTest(() => setLocalizedStrings({}));
  setLocalizedStrings(strings);
}

async function wordsOfEveryScreen() {
  const words = new Set();
  for (const screen of Object.values(screens)) {
    const root = await mountOpen(screen);
    for (const word of wordsOnPage()) words.add(word);
    root.remove();
    await until(() => !find(document.body, '[part=item], [part=done]'));
  }
  return [...words];
}

describe('built-in strings', () => {
  it('are the documented ones, and none bypasses translation', async () => {
    translate(shouted);
    const words = await wordsOfEveryScreen();
    expect(words.filter((text) => /[a-z]{2}/.test(text))).to.eql([]);
    expect(Object.values(shouted).filter((word) => !words.includes(word))).to.eql([]);
  });

  it('have the documented English', async () => {
    const words = await wordsOfEveryScreen();
    const isSeen = (text) =>
      words.some((word) => RegExp(`^${text.replace(/{\w+}/g, '.+')}$`).test(word));
    expect(Object.values(english).filter((text) => !isSeen(text))).to.eql([]);
  });

  for (const [name, screen] of Object.entries(screens)) {
    // What shows only for a moment takes its words as it opens.
    if (['text', 'table', 'editMenu'].includes(name)) continue;
    it(`change in elements that exist already: ${name}`, async () => {
      const root = await mountOpen(screen);
      const before = wordsOnPage();
      translate(shouted);
      await until(() => expect(untranslated()).to.eql([]));
      translate({});
      await settled(root);
      await until(() => expect(wordsOnPage()).to.eql(before));
    });
  }

  it('change in detached elements', () => {
    const field = Object.assign(new UIKit.UITextField(), { clearButtonMode: 'always' });
    translate({ clearText: 'Text löschen' });
    expect(field.shadowRoot.querySelector('button').ariaLabel).to.equal('Text löschen');
  });

  it('take values by name or through a function, and leave a name that the page gave', () => {
    const dots = fixture(
      '<ui-page-control number-of-pages="5" aria-label="Foto"></ui-page-control>',
    );
    translate({ page: 'Seite', pageOfCount: '{count}: $& {page} {other}' });
    expect([dots.ariaLabel, dots.ariaValueText]).to.eql(['Foto', '5: $& 1 {other}']);
    translate({ pageOfCount: ({ page, count }) => `${count - page} übrig` });
    expect(dots.ariaValueText).to.equal('4 übrig');
    const [error] = errorsOf(() => {
      translate({ pageOfCount: () => JSON.parse('') });
      expect(dots.ariaValueText).to.equal('1 / 5');
      translate({});
    });
    expect(error).to.be.instanceOf(SyntaxError);
  });

  it('refuse an unknown key or a value that is no text, and stay as they were', () => {
    translate({ page: 'Seite' });
    expect(() => setLocalizedStrings({ bak: 'x' })).to.throw(TypeError, /"bak".*back/);
    expect(() => setLocalizedStrings({ back: 1 })).to.throw(TypeError, /back must be a string/);
    expect(() => setLocalizedStrings()).to.throw(TypeError, /setLocalizedStrings/);
    expect(fixture('<ui-page-control></ui-page-control>').ariaLabel).to.equal('Seite');
  });
});
