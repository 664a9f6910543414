import { expect } from 'chai';
import fc from 'fast-check';
import { UIView, UIViewController, UIWindow } from 'uikit-elements/view-controller';
import { fixture, warningsOf } from '../../harness/index.js';
import { framed, numbers } from '../view/support.js';

describe('attributes', () => {
  it('take what people type', () => {
    for (const text of [
      '0 10 100 500',
      '0,10, 100 ,500',
      ' 0px 10PX\n100pt 5e2 ',
      '{{0, 10}, {100, 500}}',
      '0\u00a010 100 500',
    ]) {
      expect(numbers(fixture(`<ui-view frame="${text}"></ui-view>`).frame)).to.eql([
        0, 10, 100, 500,
      ]);
    }
    const clips = (text) => fixture(`<ui-view clips-to-bounds="${text}"></ui-view>`).clipsToBounds;
    expect(['', 'YES', ' True ', 'clips-to-bounds', 'NO', 'false'].map(clips)).to.eql([
      true,
      true,
      true,
      true,
      false,
      false,
    ]);
    expect(
      fixture('<ui-view autoresizing-mask="[.flexibleHeight, FLEXIBLE-WIDTH]"></ui-view>')
        .autoresizingMask,
    ).to.eql(['flexibleWidth', 'flexibleHeight']);
  });

  it('ignore what cannot be read, with one warning', () => {
    const view = framed(1, 2, 3, 4);
    for (const text of ['1 2 3', '50% 0 1 1', '1e999 0 0 0', 'wide']) {
      const warnings = warningsOf(() => view.setAttribute('frame', text));
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(/<ui-view frame=.*x y width height/);
    }
    expect(numbers(view.frame)).to.eql([1, 2, 3, 4]);
  });

  it('never throw, warn twice or leave a frame that is not finite, whatever the text', () => {
    const word = fc.constantFrom(
      '0',
      '-1',
      '.5',
      '12px',
      '1e3',
      '1e999',
      'NaN',
      ',',
      '{',
      '}',
      'YES',
      'red',
      '',
    );
    const text = fc.oneof(
      fc.string(),
      fc.array(word, { maxLength: 6 }).map((words) => words.join(' ')),
    );
    const change = fc.tuple(fc.constantFrom(...UIView.observedAttributes), fc.option(text));
    fc.assert(
      fc.property(fc.array(change), (changes) => {
        const view = fixture(new UIView());
        for (const [name, value] of changes) {
          const apply = () =>
            value === null ? view.removeAttribute(name) : view.setAttribute(name, value);
          expect(warningsOf(apply).length).to.be.below(2);
        }
        expect(numbers(view.frame).every(Number.isFinite)).to.equal(true);
      }),
      { seed: 3, numRuns: 200 },
    );
  });

  it("may be spelled as their property, as a framework's server writes them", () => {
    const view = fixture('<ui-view isUserInteractionEnabled="false" clipsToBounds></ui-view>');
    expect([view.isUserInteractionEnabled, view.clipsToBounds]).to.eql([false, true]);
    view.removeAttribute('isUserInteractionEnabled');
    expect(view.isUserInteractionEnabled).to.equal(true);
  });

  for (const [way, replace] of Object.entries({
    setAttribute: (view) => view.setAttribute('style', 'color: red'),
    setAttributeNode: (view) =>
      view.setAttributeNode(
        Object.assign(document.createAttribute('style'), { value: 'color: red' }),
      ),
    removeAttribute: (view) => view.removeAttribute('style'),
    cssText: (view) => (view.style.cssText = 'color: red'),
    assignment: (view) => (view.style = 'color: red'),
  })) {
    it(`outlast a style that is replaced by ${way}, until they are removed`, async () => {
      const view = fixture('<ui-view style="width: 7px" frame="1 2 30 40" alpha="0.5"></ui-view>');
      await replace(view);
      const { x, y, width, height } = view.getBoundingClientRect();
      expect([x, y, width, height, view.alpha]).to.eql([1, 2, 30, 40, 0.5]);
      view.frame = view.alpha = null;
      await replace(view);
      expect([view.style.width, view.style.left, view.alpha]).to.eql(['', '', 1]);
    });
  }

  it('have properties that a framework can assign, and clear with null or undefined', () => {
    const checked = [];
    for (const Class of [UIView, UIWindow, UIViewController]) {
      const element = new Class();
      for (const attribute of [...Class.observedAttributes, 'hidden']) {
        const name = attribute
          .replace('controller-', '')
          .replace(/-(.)/g, (_, letter) => letter.toUpperCase());
        const property = [`is${name[0].toUpperCase()}${name.slice(1)}`, name].find(
          (key) => key in element,
        );
        // The layer's attributes have no property on the view.
        if (!property) continue;
        checked.push(property);
        for (const value of [null, undefined]) {
          expect(() => (element[property] = value), property).not.to.throw();
        }
      }
    }
    expect(checked).to.include.members(['frame', 'isHidden', 'safeAreaInsets', 'title']);
  });
});
