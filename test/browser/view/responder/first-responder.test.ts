import { expect } from 'chai';
import { UIResponder, UIView } from 'uikit-elements';
import { click, errorsOf, fixture, press } from '../../../harness/index.js';

class Tile extends UIView {
  mayResign = () => true;
  get canBecomeFirstResponder() {
    return true;
  }
  get canResignFirstResponder() {
    return this.mayResign();
  }
}
customElements.define('focus-tile', Tile);

const tile = (id) => `<focus-tile id="${id}" tabindex="0" style="height: 40px"></focus-tile>`;
const scene = () => {
  const root = fixture(
    `<ui-view>${tile('a')}${tile('b')}<ui-text-field id="f"></ui-text-field><input id="plain"></ui-view>`,
  );
  return [root, ...root.children];
};
const first = () => UIResponder.currentFirstResponder?.id ?? null;

describe('the first responder', () => {
  const routes = {
    'a click': (view) => click(view),
    Tab: () => press('Tab'),
    'focus()': (view) => view.focus(),
    becomeFirstResponder: (view) => view.becomeFirstResponder(),
  };
  for (const [route, moveTo] of Object.entries(routes)) {
    it(`follows ${route}, unless it refuses to resign`, async () => {
      const [, a, b, field] = scene();
      await click(a);
      expect(first()).to.equal('a');
      a.mayResign = () => false;
      await moveTo(b);
      expect(first()).to.equal('a');
      a.mayResign = () => true;
      await moveTo(b);
      expect([first(), a.isFirstResponder]).to.eql(['b', false]);
      b.mayResign = () => false;
      await moveTo(field);
      expect([first(), field.isEditing]).to.eql(['b', false]);
      b.mayResign = () => true;
      await moveTo(field);
      expect(first()).to.equal('f');
    });
  }

  it('is nobody once it is removed, whatever it says', () => {
    const [, a] = scene();
    a.becomeFirstResponder();
    a.mayResign = () => false;
    a.remove();
    expect([first(), a.becomeFirstResponder()]).to.eql([null, false]);
  });

  it('resigns at once when its page goes off stage, whatever it says', () => {
    const pager = fixture(
      `<ui-page-view-controller style="height: 200px"><ui-view>${tile('a')}</ui-view><ui-view></ui-view></ui-page-view-controller>`,
    );
    const a = pager.querySelector('#a');
    expect(a.becomeFirstResponder()).to.equal(true);
    a.mayResign = () => false;
    pager.currentIndex = 1;
    expect([a.isFirstResponder, a.becomeFirstResponder()]).to.eql([false, false]);
  });

  it('is not asked when the browser window loses the focus', () => {
    const [, a] = scene();
    a.becomeFirstResponder();
    let asked = 0;
    a.mayResign = () => ++asked;
    a.dispatchEvent(new FocusEvent('blur'));
    expect([first(), asked]).to.eql(['a', 0]);
    a.mayResign = () => true;
  });

  it('moves on when an override throws, and reports it', async () => {
    const [, a, b] = scene();
    a.focus();
    a.mayResign = () => {
      throw new Error('broken');
    };
    expect(await errorsOf(() => click(b))).to.have.length(1);
    expect(first()).to.equal('b');
  });

  for (const name of [
    'canBecomeFirstResponder',
    'canResignFirstResponder',
    'resignFirstResponder',
  ]) {
    it(`does the same for a call, when ${name} throws`, () => {
      const [, a, b] = scene();
      a.focus();
      const fail = () => {
        throw new Error('broken');
      };
      const broken = name === 'canBecomeFirstResponder' ? b : a;
      const descriptor = name.startsWith('can') ? { get: fail } : { value: fail };
      Object.defineProperty(broken, name, { ...descriptor, configurable: true });
      const errors = errorsOf(() => void b.becomeFirstResponder());
      delete broken[name];
      expect([errors[0].message, first()]).to.eql(['broken', 'b']);
    });
  }

  it('stays where a callback put it', () => {
    const [, a, b, field] = scene();
    a.focus();
    a.mayResign = () => {
      a.mayResign = () => true;
      return field.becomeFirstResponder();
    };
    expect(b.becomeFirstResponder()).to.equal(false);
    expect([first(), field.isEditing]).to.eql(['f', true]);
  });

  it('ends editing only within the view, for a plain input too', () => {
    const [root, a, b, , plain] = scene();
    a.focus();
    a.mayResign = () => false;
    expect([b.endEditing(true), root.endEditing(false), first()]).to.eql([false, false, 'a']);
    a.mayResign = () => true;
    expect([root.endEditing(false), first()]).to.eql([true, null]);
    plain.focus();
    expect([root.endEditing(true), document.activeElement.localName]).to.eql([true, 'body']);
  });
});
