import { expect } from 'chai';
import 'uikit-elements/text-field';
import 'uikit-elements/text-view';
import {
  afterTest,
  commitText,
  compose,
  fixture,
  nextFrame,
  press,
  type,
} from '../../../harness/index.js';

function withoutMoveBefore() {
  const original = Object.getOwnPropertyDescriptor(Element.prototype, 'moveBefore');
  if (!original) return;
  delete Element.prototype.moveBefore;
  afterTest(() => Object.defineProperty(Element.prototype, 'moveBefore', original));
}

function scene(markup) {
  const root = fixture(`<ui-view><ui-view>${markup}</ui-view><ui-view></ui-view></ui-view>`);
  const [card, other] = root.children;
  const field = card.firstElementChild;
  field.focus();
  const log = [];
  const note = (name) => () => !!log.push(name);
  field.delegate = Object.fromEntries(
    ['ShouldBegin', 'DidBegin', 'ShouldEnd', 'DidEnd'].flatMap((name) =>
      ['Field', 'View'].map((kind) => [`text${kind}${name}Editing`, note(name)]),
    ),
  );
  for (const type of ['focusin', 'focusout']) root.addEventListener(type, note(type));
  return { root, card, other, field, log };
}

const moves = {
  bringSubviewToFront: ({ root, card }) => root.bringSubviewToFront(card),
  exchangeSubview: ({ root }) => root.exchangeSubview({ at: 1, withSubviewAt: 0 }),
  'addSubview of another view': ({ card, other }) => other.addSubview(card),
};

for (const [browser, prepare] of Object.entries({
  'as this browser moves it': () => {},
  'with no moveBefore, as in Safari': withoutMoveBefore,
})) {
  describe(`a view that is being edited, ${browser},`, () => {
    beforeEach(() => prepare());

    for (const [name, move] of Object.entries(moves)) {
      it(`goes on through ${name}`, async () => {
        const parts = scene('<ui-text-field clears-on-begin-editing></ui-text-field>');
        await type('secret');
        await press('ArrowLeft');
        await press('Shift+ArrowLeft');
        move(parts);
        // Firefox drops a key that comes before it has drawn what was moved.
        await nextFrame(2);
        await press('Shift+ArrowLeft');
        await type('-');
        expect([parts.field.text, parts.log]).to.eql(['sec-t', []]);
        parts.field.resignFirstResponder();
        expect(parts.log).to.include('DidEnd');
      });
    }

    it('keeps the scroll position of a text view', () => {
      const parts = scene(`<ui-text-view>${'line\n'.repeat(50)}</ui-text-view>`);
      parts.field.contentOffset = [0, 200];
      moves.bringSubviewToFront(parts);
      expect([parts.field.contentOffset.y, parts.log]).to.eql([200, []]);
    });

    for (const markup of ['<div contenteditable></div>', '<input type="email">'])
      it(`keeps the caret of ${markup}`, async () => {
        const parts = scene(markup);
        await type('ac');
        await press('ArrowLeft');
        moves.bringSubviewToFront(parts);
        await nextFrame(2);
        await type('b');
        expect(parts.field.value ?? parts.field.textContent).to.equal('abc');
      });

    it('keeps a word that is being composed', async () => {
      const parts = scene('<ui-text-field></ui-text-field>');
      await compose('one');
      moves.bringSubviewToFront(parts);
      await commitText(parts.root.moveBefore ? 'one!' : '!');
      expect([parts.field.text, parts.log]).to.eql(['one!', []]);
    });

    it('ends editing once if it is moved to where it cannot be focused', () => {
      const parts = scene('<ui-text-field></ui-text-field>');
      parts.other.attachShadow({ mode: 'open' });
      moves['addSubview of another view'](parts);
      expect(parts.log.filter((name) => name.startsWith('Did'))).to.eql(['DidEnd']);
    });
  });
}
