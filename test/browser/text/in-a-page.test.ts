import { expect } from 'chai';
import { UITextField } from 'uikit-elements/full-text-field';
import { UITextView } from 'uikit-elements/text-view';
import {
  afterTest,
  click,
  fixture,
  nextFrame,
  press,
  skipIn,
  tap,
  type,
  until,
} from '../../harness/index.js';

const focusedId = () => document.activeElement.closest('[id]')?.id;

for (const [tag, Class] of [
  ['ui-text-field', UITextField],
  ['ui-text-view', UITextView],
]) {
  describe(`a ${tag} in a page`, () => {
    for (const [markup, order] of [
      [`<input id="a"><${tag} id="b" tabindex="0"></${tag}><input id="c">`, 'abc'],
      [`<input id="a"><${tag} id="b" tabindex="-1"></${tag}><input id="c">`, 'ac'],
      [`<input id="a"><${tag} id="b" tabindex="0" disabled></${tag}><input id="c">`, 'ac'],
      [
        `<input id="c" tabindex="3"><input id="d"><${tag} id="b" tabindex="2"></${tag}><input id="a" tabindex="1">`,
        'abcd',
      ],
    ]) {
      it(`takes the turn of an input, both ways: ${markup}`, async () => {
        fixture(`<div>${markup}</div>`).querySelector('#a').focus();
        let visited = 'a';
        for (const key of ['Tab', 'Shift+Tab']) {
          for (let step = 1; step < order.length; step++) {
            await press(key);
            expect(document.activeElement.matches('input, textarea')).to.equal(true);
            visited += focusedId();
          }
        }
        expect(visited).to.equal(order + [...order].reverse().slice(1).join(''));
      });
    }

    it("is named by its label's text where a browser cannot refer to the element", async () => {
      const name = 'ariaLabelledByElements';
      const original = Object.getOwnPropertyDescriptor(Element.prototype, name);
      delete Element.prototype[name];
      if (original) afterTest(() => Object.defineProperty(Element.prototype, name, original));
      const label = fixture(`<label for="f">Email <${tag} id="f" text="a@b"></${tag}></label>`);
      const control = label.querySelector('input, textarea');
      await until(() => control.getAttribute('aria-label') === 'Email');
      label.firstChild.data = 'Address ';
      control.focus();
      expect(control.getAttribute('aria-label')).to.equal('Address');
    });

    it('hears of every move of the focus in its overrides, which can refuse', async () => {
      const log = [];
      class Watched extends Class {
        mayResign = true;
        becomeFirstResponder() {
          const result = super.becomeFirstResponder();
          log.push(`became ${result}`);
          return result;
        }
        resignFirstResponder() {
          const result = this.mayResign && super.resignFirstResponder();
          log.push(`resigned ${result}`);
          return result;
        }
      }
      const page = fixture('<div><input><input></div>');
      const field = new Watched();
      page.firstChild.after(field);
      for (const name of ['focus', 'blur']) field.addEventListener(name, () => log.push(name));
      page.firstChild.focus();
      await press('Tab');
      field.mayResign = false;
      await tap(page.lastChild);
      await until(() => log.length > 2);
      expect(field.isFirstResponder).to.equal(true);
      field.mayResign = true;
      await press('Tab');
      expect(log).to.eql(['focus', 'became true', 'resigned false', 'blur', 'resigned true']);
    });

    it('takes properties in the order of any render', () => {
      const field = fixture(`<${tag} minlength="8"></${tag}>`);
      const selectedRange = { location: 1, length: 2 };
      Object.assign(field, { maxLength: 5, minLength: 2, selectedRange, text: 'hello' });
      expect([field.maxLength, field.minLength]).to.eql([5, 2]);
      expect(field.selectedRange).to.eql(selectedRange);
      Object.assign(field, { maxLength: undefined, selectedRange: undefined });
      expect([field.maxLength, field.selectedRange]).to.eql([-1, { location: 5, length: 0 }]);
    });

    it("takes a property under its attribute's spelling", () => {
      const field = Object.assign(fixture(`<${tag}></${tag}>`), { readonly: true, maxlength: 3 });
      expect([field.readOnly, field.maxLength]).to.eql([true, 3]);
      Object.assign(field, { readonly: false, maxlength: undefined });
      expect([field.readOnly, field.maxLength]).to.eql([false, -1]);
    });

    it('takes undefined and null for every property of its own', () => {
      const field = fixture(`<${tag}></${tag}>`);
      const setters = Object.entries(Object.getOwnPropertyDescriptors(Class.prototype))
        .filter(([, { set }]) => set)
        .map(([name]) => name);
      expect(setters).to.include('selectedRange');
      for (const name of setters) {
        const initial = JSON.stringify(field[name]);
        for (const value of [undefined, null]) {
          field[name] = value;
          expect(JSON.stringify(field[name]), name).to.equal(initial);
        }
      }
    });
  });
}

describe("a text view's contentOffset", () => {
  const text = 'line\n'.repeat(50);

  it('waits for the text and the window that the same render brings', () => {
    const view = Object.assign(new UITextView(), { contentOffset: [0, 200], text });
    expect(view.contentOffset.y).to.equal(200);
    expect(fixture(view).firstChild.scrollTop).to.equal(200);
  });

  it('does not wait for a later one', async () => {
    const view = fixture('<ui-text-view></ui-text-view>');
    view.contentOffset = [0, 200];
    await nextFrame();
    view.text = text;
    expect(view.contentOffset.y).to.equal(0);
  });
});

describe('a field with a clear button', () => {
  it("has no second one of the browser's, if it is for searching", async function () {
    skipIn(this, 'firefox', 'it has no such button');
    const field = fixture('<ui-text-field type="search" style="width: 300px"></ui-text-field>');
    const textAfterClickAtEnd = async () => {
      field.text = 'abc';
      field.becomeFirstResponder();
      const { right, y, height } = field.firstChild.getBoundingClientRect();
      await click([right - 7, y + height / 2]);
      return field.text;
    };
    field.clearButtonMode = 'always';
    expect(await textAfterClickAtEnd()).to.equal('abc');
    field.clearButtonMode = 'never';
    expect(await textAfterClickAtEnd()).to.equal('');
  });

  it("gives its text the focus that a dialog's opening gives it", async () => {
    const dialog = fixture(
      '<dialog><ui-text-field autofocus clear-button-mode="always" text="a"></ui-text-field></dialog>',
    );
    dialog.showModal();
    await type('b');
    expect(dialog.firstChild.text).to.include('b');
  });
});
